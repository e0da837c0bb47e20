package org.puzzlekit.model.crossword;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A straight line of cells, which makes its positions on demand: most are never asked for. */
final class Run extends AbstractList<Position> implements RandomAccess {
  final int x;
  final int y;
  final boolean across;
  private final int length;

  Run(int x, int y, boolean across, int length) {
    this.x = x;
    this.y = y;
    this.across = across;
    this.length = length;
  }

  @Override
  public Position get(int index) {
    Objects.checkIndex(index, length);
    return across ? new Position(x + index, y) : new Position(x, y + index);
  }

  @Override
  public int size() {
    return length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (other instanceof Run that && length > 1) {
      return x == that.x && y == that.y && across == that.across && length == that.length;
    }
    return super.equals(other);
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }
}
