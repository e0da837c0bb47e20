package org.puzzlekit.batch;

import java.util.Locale;

/** What became of one puzzle, or of an input that gave none. */
public enum Status {
  /** Read, and written if that was asked. */
  OK,
  /** Not a puzzle, a kind that no listed format takes, a duplicate, or filtered out. */
  SKIPPED,
  /** Looks like a puzzle but cannot be read, or cannot be written truthfully. */
  FAILED;

  /** The name in lower case, as records give it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
