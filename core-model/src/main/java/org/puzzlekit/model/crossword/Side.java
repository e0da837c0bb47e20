package org.puzzlekit.model.crossword;

/** An edge of a cell, where a bar can stand. */
public enum Side {
  /** Towards the previous row. */
  TOP,
  /** Towards the next column. */
  RIGHT,
  /** Towards the next row. */
  BOTTOM,
  /** Towards the previous column. */
  LEFT
}
