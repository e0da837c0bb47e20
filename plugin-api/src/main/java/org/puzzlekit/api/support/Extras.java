package org.puzzlekit.api.support;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.puzzlekit.model.Attachment;

/**
 * The base of an attachment for what a format's reader did not understand and its writer puts back.
 * The reader fills it, and nothing changes it once it is attached. {@link Edits} tells the writer
 * what no longer applies; {@link Omitted} is for what is not put back at all.
 */
public abstract class Extras implements Attachment {
  // A damaged file could otherwise draw one loss for each of its millions of lines.
  private static final int MAX_DESCRIPTIONS = 50;

  private final List<String> formatIds;
  private final Set<String> descriptions = new LinkedHashSet<>();

  /** Takes the ids of the formats that write it back. */
  protected Extras(String... formatIds) {
    this.formatIds = List.of(formatIds);
  }

  /** Adds a phrase such as {@code the key "tutorial"}, which any other format reports as a loss. */
  public final void describe(String what) {
    if (!descriptions.contains(what)) {
      descriptions.add(descriptions.size() < MAX_DESCRIPTIONS ? what : "further unknown parts");
    }
  }

  @Override
  public final boolean isKeptBy(String formatId) {
    return formatIds.contains(formatId);
  }

  @Override
  public final List<String> contents() {
    return List.copyOf(descriptions);
  }
}
