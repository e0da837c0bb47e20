package org.puzzlekit.model.crossword;

/**
 * The place of a cell, from (0, 0) at the top left.
 *
 * @param x the column
 * @param y the row
 */
public record Position(int x, int y) {
  /** The place as messages give it, counting from 1. */
  @Override
  public String toString() {
    return "row " + (y + 1) + ", column " + (x + 1);
  }
}
