package org.puzzlekit.solver;

import java.util.Locale;

/** How many solutions a nonogram has. */
public enum Verdict {
  /** Exactly one picture meets the clues. */
  UNIQUE,
  /** At least two pictures meet the clues. */
  MULTIPLE,
  /** No picture meets the clues. */
  NONE,
  /** Undecided for lack of time or of memory; {@link Outcome#ranShortOfMemory} tells which. */
  TIMEOUT;

  /** The name in lower case, such as {@code unique}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
