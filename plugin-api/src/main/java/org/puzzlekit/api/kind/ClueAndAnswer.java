package org.puzzlekit.api.kind;

import static java.util.Objects.requireNonNull;

/**
 * A clue and its answer as plain text. A part that the puzzle lacks is empty.
 *
 * @param number the label as it is printed, such as {@code 17} or {@code 1, 3}
 * @param direction the list that it is in, such as {@code Across}
 */
public record ClueAndAnswer(String number, String direction, String clue, String answer) {
  /** No part may be null. */
  public ClueAndAnswer {
    requireNonNull(number);
    requireNonNull(direction);
    requireNonNull(clue);
    requireNonNull(answer);
  }
}
