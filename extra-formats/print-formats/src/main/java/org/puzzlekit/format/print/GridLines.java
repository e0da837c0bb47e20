package org.puzzlekit.format.print;

import org.puzzlekit.model.Rgb;

/** Draws the lines between cells, joining neighbouring edges into one stroke. */
final class GridLines {
  /** Says which cells have a line along their top, or along their left side. */
  interface Edges {
    /** The column and row may be one past the last, for the closing lines. */
    boolean has(int column, int row, boolean top);
  }

  private GridLines() {}

  static void draw(Surface surface, View view, double weight, Rgb color, Edges edges) {
    for (int row = view.firstRow(); row <= view.endRow(); row++) {
      int start = view.firstColumn();
      for (int column = start; column <= view.endColumn(); column++) {
        if (column == view.endColumn() || !edges.has(column, row, true)) {
          if (column > start) {
            double y = view.top(row);
            surface.rule(view.left(start), y, view.left(column), y, weight, color);
          }
          start = column + 1;
        }
      }
    }
    for (int column = view.firstColumn(); column <= view.endColumn(); column++) {
      int start = view.firstRow();
      for (int row = start; row <= view.endRow(); row++) {
        if (row == view.endRow() || !edges.has(column, row, false)) {
          if (row > start) {
            double x = view.left(column);
            surface.rule(x, view.top(start), x, view.top(row), weight, color);
          }
          start = row + 1;
        }
      }
    }
  }
}
