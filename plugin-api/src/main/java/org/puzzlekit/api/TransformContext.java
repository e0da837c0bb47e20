package org.puzzlekit.api;

import java.util.LinkedHashMap;
import java.util.Map;

/** The {@link Context} of a transform, which can also add keys to the puzzle's record. */
public final class TransformContext extends Context {
  final Map<String, Object> facts = new LinkedHashMap<>();

  TransformContext(Map<String, String> options, Map<Limit, Long> limits) {
    super(options, limits);
  }

  /**
   * Records a string, number, boolean or list of those under a lowerCamelCase key. Keys that every
   * record has, such as {@code source}, cannot be replaced.
   */
  public void fact(String key, Object value) {
    facts.put(key, value);
  }
}
