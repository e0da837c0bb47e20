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
  /** Undecided: the time ran out, or the puzzle needs more memory than the heap can spare. */
  TIMEOUT;

  /** The name in lower case, such as {@code unique}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
