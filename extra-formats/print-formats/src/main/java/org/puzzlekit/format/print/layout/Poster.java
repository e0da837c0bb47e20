package org.puzzlekit.format.print.layout;

import org.puzzlekit.api.kind.Canvas;
import org.puzzlekit.format.print.surface.Diagram;
import org.puzzlekit.format.print.surface.Pages;
import org.puzzlekit.format.print.surface.Paper;
import org.puzzlekit.format.print.surface.View;
import org.puzzlekit.format.print.text.Typesetter;

/** Spreads a grid that is too large for one page over sheets to be trimmed and joined. */
final class Poster {
  private static final double MOST_GROWTH = 1.6;
  private static final double CAPTION_SIZE = 8;

  private Poster() {}

  static void draw(Diagram diagram, HeaderAndFooter frame, Typesetter typesetter, Pages pages) {
    double width = frame.paper().textWidth();
    // Every sheet starts at one height, so that neighbours line up.
    double top = Math.max(frame.firstTop(), frame.laterTop()) + CAPTION_SIZE;
    double height = frame.bottom() - top;
    double least = diagram.drawing().leastCellPoints();
    int across = divideUp(diagram.columns(), (int) (width / least));
    int down = divideUp(diagram.rows(), (int) (height / least));
    int columns = divideUp(diagram.columns(), across);
    int rows = divideUp(diagram.rows(), down);
    double cell = Math.min(least * MOST_GROWTH, Math.min(width / columns, height / rows));
    for (int y = 0; y < down; y++) {
      for (int x = 0; x < across; x++) {
        String place =
            "Sheet " + (x + 1) + " of " + across + " across, " + (y + 1) + " of " + down + " down";
        Pages.Sheet surface = x == 0 && y == 0 ? frame.firstPage(pages) : frame.laterPage(pages);
        surface.text(
            typesetter.plain(place),
            Paper.MARGIN,
            top - CAPTION_SIZE / 2 - 1,
            CAPTION_SIZE,
            Canvas.Align.LEFT,
            HeaderAndFooter.SMALL_PRINT);
        int endColumn = Math.min(diagram.columns(), (x + 1) * columns);
        int endRow = Math.min(diagram.rows(), (y + 1) * rows);
        View view = new View(Paper.MARGIN, top, cell, x * columns, y * rows, endColumn, endRow);
        double overhang = cell / 10;
        surface.clip(
            Paper.MARGIN - overhang,
            top - overhang,
            (endColumn - x * columns) * cell + 2 * overhang,
            (endRow - y * rows) * cell + 2 * overhang,
            () -> diagram.draw(surface, view));
      }
    }
  }

  private static int divideUp(int total, int each) {
    return (total + each - 1) / each;
  }
}
