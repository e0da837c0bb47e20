package org.puzzlekit.model.crossword;

/** The way that the entries of a clue list run. */
public enum Direction {
  /** Left to right. */
  ACROSS,
  /** Top to bottom. */
  DOWN,
  /** Any other way, or none: diagonals, rings, lists that are tied to no entries. */
  OTHER
}
