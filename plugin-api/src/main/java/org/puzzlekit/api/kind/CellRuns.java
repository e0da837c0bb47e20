package org.puzzlekit.api.kind;

import org.puzzlekit.model.Rgb;

/** Joins neighbouring cells and edges into one shape each, which keeps files small. */
final class CellRuns {
  private CellRuns() {}

  static void fill(Canvas canvas, Canvas.CellColors colors) {
    Canvas.Area area = canvas.visible();
    for (int row = area.firstRow(); row < area.endRow(); row++) {
      int start = area.firstColumn();
      while (start < area.endColumn()) {
        Rgb color = colors.at(start, row);
        int end = start + 1;
        while (end < area.endColumn() && colors.at(end, row).equals(color)) {
          end++;
        }
        if (!color.equals(Rgb.WHITE)) {
          canvas.fill(start, row, end - start, 1, color);
        }
        start = end;
      }
    }
  }

  static void lines(Canvas canvas, double weight, Rgb color, Canvas.Edges edges) {
    Canvas.Area area = canvas.visible();
    for (int row = area.firstRow(); row <= area.endRow(); row++) {
      int start = area.firstColumn();
      for (int column = start; column <= area.endColumn(); column++) {
        if (column == area.endColumn() || !edges.has(column, row, true)) {
          if (column > start) {
            canvas.line(start, row, column, row, weight, color);
          }
          start = column + 1;
        }
      }
    }
    for (int column = area.firstColumn(); column <= area.endColumn(); column++) {
      int start = area.firstRow();
      for (int row = start; row <= area.endRow(); row++) {
        if (row == area.endRow() || !edges.has(column, row, false)) {
          if (row > start) {
            canvas.line(column, start, column, row, weight, color);
          }
          start = row + 1;
        }
      }
    }
  }
}
