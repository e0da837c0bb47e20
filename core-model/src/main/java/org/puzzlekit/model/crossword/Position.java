package org.puzzlekit.model.crossword;

import org.jspecify.annotations.Nullable;

/**
 * The place of a cell, from (0, 0) at the top left.
 *
 * @param x the column
 * @param y the row
 */
public record Position(int x, int y) {
  // Written out, as the generated ones are slow until the optimising compiler has seen them.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position that && x == that.x && y == that.y;
  }

  @Override
  public int hashCode() {
    return 31 * x + y;
  }

  /** The place as messages give it, counting from 1. */
  @Override
  public String toString() {
    return "row " + (y + 1) + ", column " + (x + 1);
  }
}
