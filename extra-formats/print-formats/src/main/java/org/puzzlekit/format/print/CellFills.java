package org.puzzlekit.format.print;

import org.puzzlekit.model.Rgb;

/** Colours cells, joining neighbours in a row into one rectangle. */
final class CellFills {
  /** Gives each cell's colour; white is left to the paper. */
  interface Colors {
    Rgb at(int column, int row);
  }

  private CellFills() {}

  static void draw(Surface surface, View view, Colors colors) {
    for (int row = view.firstRow(); row < view.endRow(); row++) {
      int start = view.firstColumn();
      while (start < view.endColumn()) {
        Rgb color = colors.at(start, row);
        int end = start + 1;
        while (end < view.endColumn() && colors.at(end, row).equals(color)) {
          end++;
        }
        if (!color.equals(Rgb.WHITE)) {
          surface.fill(
              view.left(start), view.top(row), (end - start) * view.cell(), view.cell(), color);
        }
        start = end;
      }
    }
  }
}
