package org.puzzlekit.kind.nonogram;

import java.util.List;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/** One solution as a picture, or two with the cells that differ marked. */
final class SolutionsView {
  private SolutionsView() {}

  static void print(List<Nonogram> solved, Screen screen) {
    TerminalInks inks = new TerminalInks(solved.get(0), screen);
    int width = solved.get(0).width();
    int cellWidth = 2 * width <= screen.width() ? 2 : 1;
    for (int i = 0; i < solved.size(); i++) {
      Picture picture = solved.get(i).goal().orElseThrow();
      Picture other = solved.get(solved.size() - 1 - i).goal().orElseThrow();
      screen.println(solved.size() > 1 ? "\nSolution " + (i + 1) : "");
      for (int first = 0; first < width; first += screen.width()) {
        int end = Math.min(width, first + screen.width());
        if (width > screen.width()) {
          screen.println("Columns " + (first + 1) + " to " + end);
        }
        for (int y = 0; y < picture.height(); y++) {
          for (int x = first; x < end; x++) {
            int color = picture.color(x, y);
            if (color == other.color(x, y)) {
              inks.printCell(color, cellWidth);
            } else {
              inks.print(color, markOf(color, cellWidth, inks));
            }
          }
          screen.println();
        }
      }
    }
    if (solved.size() > 1) {
      screen
          .println()
          .paragraph(
              Text.of(
                  "Cells that differ are marked "
                      + (inks.isColored() ? "!" : markOf(1, cellWidth, inks))
                      + " where filled and "
                      + markOf(0, cellWidth, inks)
                      + " where empty."));
    }
    inks.printLegend();
  }

  private static String markOf(int color, int cellWidth, TerminalInks inks) {
    if (color == 0) {
      return cellWidth == 2 ? "()" : "○";
    }
    return !inks.isColored()
        ? "#".repeat(cellWidth)
        : cellWidth == 2 ? TerminalInks.letter(color) + "!" : "!";
  }
}
