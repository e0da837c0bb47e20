package org.puzzlekit.solver.edit;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.puzzlekit.model.nonogram.Picture;

/** Judges how much a change of one cell alters the look of a picture. */
record Looks(Picture original) {
  private static final int[][] RING = {
    {0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}
  };

  /** From 0, for filling a hole or removing a speck, to 1 for making one or for cutting a line. */
  double harm(int cell, int color) {
    int x = cell % original.width();
    int y = cell / original.width();
    double alike = 0;
    for (int dy = -1; dy <= 1; dy++) {
      for (int dx = -1; dx <= 1; dx++) {
        if ((dx != 0 || dy != 0) && colorAt(x + dx, y + dy) == color) {
          alike += dx == 0 || dy == 0 ? 2 : 1;
        }
      }
    }
    return color == 0 && cutsALine(x, y) ? 1 : 1 - alike / 12;
  }

  /** Whether the filled cells round this one fall into several groups, which only it joins. */
  private boolean cutsALine(int x, int y) {
    int groups = 0;
    for (int side = 0; side < RING.length; side += 2) {
      // Going round, a group starts after each empty side, at the corner or the next side.
      boolean follows = isFilled(x, y, side + 1) || isFilled(x, y, side + 2);
      groups += !isFilled(x, y, side) && follows ? 1 : 0;
    }
    return groups > 1;
  }

  private boolean isFilled(int x, int y, int place) {
    int[] step = RING[place % RING.length];
    return colorAt(x + step[0], y + step[1]) != 0;
  }

  /**
   * The background, and the inks round the cell; if there are none, any ink of its row or column.
   */
  BitSet colorsFor(int cell) {
    int x = cell % original.width();
    int y = cell / original.width();
    BitSet colors = new BitSet();
    for (int i = 0; i < 9; i++) {
      colors.set(colorAt(x + i % 3 - 1, y + i / 3 - 1));
    }
    if (colors.length() <= 1) {
      IntStream.range(0, original.width()).forEach(other -> colors.set(original.color(other, y)));
      IntStream.range(0, original.height()).forEach(other -> colors.set(original.color(x, other)));
    }
    colors.set(0);
    return colors;
  }

  private int colorAt(int x, int y) {
    return x >= 0 && y >= 0 && x < original.width() && y < original.height()
        ? original.color(x, y)
        : 0;
  }
}
