package org.puzzlekit.format.print.layout;

import java.util.ArrayList;
import java.util.List;
import org.puzzlekit.format.print.layout.ColumnFlow.Column;
import org.puzzlekit.format.print.surface.Diagram;
import org.puzzlekit.format.print.surface.Paper;
import org.puzzlekit.format.print.surface.View;

/**
 * A way to share the first page between the grid and columns of clues. The grid stands at the top
 * right, over some of the columns or all of them.
 *
 * @param span how many columns the grid may cover
 * @param mirrored whether the columns are read from the right, and the grid stands at the left
 */
record PageSplit(HeaderAndFooter frame, Diagram diagram, int count, int span, boolean mirrored) {
  private static final double GUTTER = 12;

  double columnWidth() {
    return (frame.paper().textWidth() + GUTTER) / count - GUTTER;
  }

  /** The side of a cell. */
  double cell() {
    double height = frame.bottom() - frame.firstTop();
    return Math.min(
        diagram.drawing().mostCellPoints(),
        Math.min(spanWidth() / diagram.columns(), height / diagram.rows()));
  }

  /** The share of its columns' width that the grid fills. */
  double coverage() {
    return cell() * diagram.columns() / spanWidth();
  }

  View view() {
    double x = left(mirrored ? count - 1 : count - span) + spanWidth() * (1 - coverage()) / 2;
    return View.whole(diagram, x, frame.firstTop(), cell());
  }

  /** The columns of this many pages, those of the last ending at {@code lastBottom}. */
  List<Column> columns(int pages, double lastBottom) {
    double underGrid = frame.firstTop() + cell() * diagram.rows() + GUTTER + 2;
    List<Column> columns = new ArrayList<>();
    for (int page = 0; page < pages; page++) {
      for (int i = 0; i < count; i++) {
        double top = page > 0 ? frame.laterTop() : i < count - span ? frame.firstTop() : underGrid;
        columns.add(
            new Column(page, left(i), top, page == pages - 1 ? lastBottom : frame.bottom()));
      }
    }
    return columns;
  }

  private double spanWidth() {
    return span * (columnWidth() + GUTTER) - GUTTER;
  }

  private double left(int column) {
    return Paper.MARGIN + (mirrored ? count - 1 - column : column) * (columnWidth() + GUTTER);
  }
}
