package org.puzzlekit.model.crossword;

import java.util.AbstractList;
import java.util.List;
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
    if (other instanceof List<?> that && other instanceof RandomAccess) {
      boolean same = that.size() == length;
      for (int i = 0; same && i < length; i++) {
        same =
            that.get(i) instanceof Position at
                && at.x() == (across ? x + i : x)
                && at.y() == (across ? y : y + i);
      }
      return same;
    }
    return super.equals(other);
  }

  @Override
  public int hashCode() {
    int hash = 1;
    for (int i = 0; i < length; i++) {
      hash = 31 * hash + get(i).hashCode();
    }
    return hash;
  }
}
