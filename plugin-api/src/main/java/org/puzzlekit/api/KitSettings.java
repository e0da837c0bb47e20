package org.puzzlekit.api;

import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a kit passes on to every {@link Context}. */
record KitSettings(
    Map<Limit, Long> limits, @Nullable Charset encoding, Kinds kinds, String source) {
  /** The user's encoding is for reading only. */
  KitSettings withoutEncoding() {
    return new KitSettings(limits, null, kinds, source);
  }

  KitSettings withSource(String source) {
    return new KitSettings(limits, encoding, kinds, source);
  }
}
