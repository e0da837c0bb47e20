package org.puzzlekit.kind.nonogram;

import java.util.List;
import java.util.function.BiPredicate;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/** One solution as a picture, or pictures in which some cells are marked. */
final class SolutionsView {
  private SolutionsView() {}

  /** Marks the cells in which two solutions differ. */
  static void print(List<Nonogram> solved, Screen screen) {
    TerminalInks inks = new TerminalInks(solved.get(0), screen);
    for (int i = 0; i < solved.size(); i++) {
      Picture picture = solved.get(i).goal().orElseThrow();
      Picture other = solved.get(solved.size() - 1 - i).goal().orElseThrow();
      screen.println(solved.size() > 1 ? "\nSolution " + (i + 1) : "");
      printPicture(picture, (x, y) -> picture.color(x, y) != other.color(x, y), inks, screen);
    }
    if (solved.size() > 1) {
      explainMarks("Cells that differ", solved.get(0), inks, screen);
    }
    inks.printLegend();
  }

  static void printChanges(Nonogram changed, BiPredicate<Integer, Integer> marked, Screen screen) {
    TerminalInks inks = new TerminalInks(changed, screen);
    printPicture(changed.goal().orElseThrow(), marked, inks, screen.println());
    explainMarks("The changed cells", changed, inks, screen);
    inks.printLegend();
  }

  private static void printPicture(
      Picture picture, BiPredicate<Integer, Integer> marked, TerminalInks inks, Screen screen) {
    int width = picture.width();
    int cellWidth = cellWidth(width, screen);
    for (int first = 0; first < width; first += screen.width()) {
      int end = Math.min(width, first + screen.width());
      if (width > screen.width()) {
        screen.println("Columns " + (first + 1) + " to " + end);
      }
      for (int y = 0; y < picture.height(); y++) {
        for (int x = first; x < end; x++) {
          int color = picture.color(x, y);
          if (marked.test(x, y)) {
            inks.print(color, markOf(color, cellWidth, inks));
          } else {
            inks.printCell(color, cellWidth);
          }
        }
        screen.println();
      }
    }
  }

  private static void explainMarks(
      String cells, Nonogram puzzle, TerminalInks inks, Screen screen) {
    int cellWidth = cellWidth(puzzle.width(), screen);
    String filled = inks.isColored() ? "!" : markOf(1, cellWidth, inks);
    screen
        .println()
        .paragraph(
            Text.of(
                cells
                    + " are marked "
                    + filled
                    + " where filled and "
                    + markOf(0, cellWidth, inks)
                    + " where empty."));
  }

  private static int cellWidth(int cells, Screen screen) {
    return 2 * cells <= screen.width() ? 2 : 1;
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
