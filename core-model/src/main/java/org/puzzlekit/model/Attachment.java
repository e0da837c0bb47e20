package org.puzzlekit.model;

import java.util.List;
import java.util.Map;

/**
 * Immutable data that one format has and the model has no place for, such as unknown keys. It
 * travels with the puzzle through edits, so its format must check that it still applies.
 */
public interface Attachment {
  /** Whether the format with this id writes the attachment back. */
  boolean isKeptBy(String formatId);

  /**
   * What a user would miss in any other format, one phrase each, such as {@code the key
   * "tutorial"}. Each is reported as a loss, so leave out layout trivia.
   */
  List<String> contents();

  /** As {@link Puzzle#contentOf}, for a feature whose content only this attachment has. */
  default String contentOf(Feature feature) {
    return "";
  }

  /** Facts about the puzzle that only this attachment can tell; see {@link Puzzle#facts}. */
  default Map<String, Object> facts(Puzzle puzzle) {
    return Map.of();
  }
}
