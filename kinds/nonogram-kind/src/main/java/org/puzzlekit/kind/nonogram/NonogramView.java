package org.puzzlekit.kind.nonogram;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/**
 * A nonogram as text, with its clues in the margins. If that is too wide for the screen, the rows
 * and columns are numbered instead, and the clues are listed under the grid.
 */
final class NonogramView {
  private static final int GROUP = 5;

  private final Nonogram puzzle;
  private final @Nullable Picture picture;
  private final Screen screen;
  private final TerminalInks inks;

  /** The grid is empty unless a picture is given. */
  NonogramView(Nonogram puzzle, @Nullable Picture picture, Screen screen) {
    this.puzzle = puzzle;
    this.picture = picture;
    this.screen = screen;
    this.inks = new TerminalInks(puzzle, screen);
  }

  void print() {
    int cellWidth =
        1
            + puzzle.columns().stream()
                .flatMap(List::stream)
                .mapToInt(block -> inks.label(block).length())
                .max()
                .orElse(1);
    int margin = puzzle.rows().stream().mapToInt(this::widthOf).max().orElse(0);
    if (margin + widthOfGrid(puzzle.width(), cellWidth) <= screen.width()) {
      printColumnClues(margin, cellWidth);
      printGrid(
          0, puzzle.width(), margin, cellWidth, y -> printRowClue(puzzle.rows().get(y), margin));
    } else {
      printNumberedGrid();
      printList("Rows", puzzle.rows());
      printList("Columns", puzzle.columns());
    }
    inks.printLegend();
  }

  private static int widthOfGrid(int columns, int cellWidth) {
    return columns * cellWidth + (columns - 1) / GROUP + 2;
  }

  private void printColumnClues(int margin, int cellWidth) {
    int depth = Math.max(1, puzzle.columns().stream().mapToInt(List::size).max().orElse(0));
    for (int above = depth; above > 0; above--) {
      screen.print(" ".repeat(margin));
      for (int x = 0; x < puzzle.width(); x++) {
        screen.print(x % GROUP == 0 ? " " : "");
        List<Block> clue = puzzle.columns().get(x);
        if (above > clue.size()) {
          screen.print(" ".repeat(cellWidth - 1) + (above == 1 ? "0" : " "));
        } else {
          Block block = clue.get(clue.size() - above);
          screen.print(" ".repeat(cellWidth - inks.label(block).length()));
          inks.print(block.color(), inks.label(block));
        }
      }
      screen.println();
    }
  }

  private void printRowClue(List<Block> clue, int margin) {
    screen.print(" ".repeat(margin - widthOf(clue)) + (clue.isEmpty() ? "0 " : ""));
    for (Block block : clue) {
      inks.print(block.color(), inks.label(block));
      screen.print(" ");
    }
  }

  private int widthOf(List<Block> clue) {
    return clue.isEmpty()
        ? 2
        : clue.stream().mapToInt(block -> inks.label(block).length() + 1).sum();
  }

  /** In as many parts as it takes, each with the number of every fifth column above it. */
  private void printNumberedGrid() {
    int digits = Integer.toString(puzzle.height()).length();
    int margin = digits + 1;
    int cellWidth = margin + widthOfGrid(puzzle.width(), 2) <= screen.width() ? 2 : 1;
    int groupWidth = GROUP * cellWidth + 1;
    int each =
        margin + widthOfGrid(puzzle.width(), cellWidth) <= screen.width()
            ? puzzle.width()
            : (screen.width() - margin - 1) / groupWidth * GROUP;
    for (int first = 0; first < puzzle.width(); first += each) {
      int end = Math.min(puzzle.width(), first + each);
      StringBuilder ruler = new StringBuilder(" ".repeat(margin + 1));
      for (int x = first; x < end; x += GROUP) {
        String number = Integer.toString(x + 1);
        if (ruler.length() + number.length() <= screen.width()) {
          ruler.append(number).append(" ".repeat(Math.max(0, groupWidth - number.length())));
        }
      }
      screen.println(ruler.toString());
      printGrid(first, end, margin, cellWidth, y -> screen.print(padded(y + 1, digits) + " "));
    }
  }

  private void printGrid(int first, int end, int margin, int cellWidth, IntConsumer printMargin) {
    for (int y = 0; y < puzzle.height(); y++) {
      if (y % GROUP == 0) {
        printRule(end - first, margin, cellWidth, y == 0 ? "┌┬┐" : "├┼┤");
      }
      printMargin.accept(y);
      for (int x = first; x < end; x++) {
        screen.print(x % GROUP == 0 ? "│" : "");
        inks.printCell(picture == null ? 0 : picture.color(x, y), cellWidth);
      }
      screen.println("│");
    }
    printRule(end - first, margin, cellWidth, "└┴┘");
  }

  private void printRule(int columns, int margin, int cellWidth, String joints) {
    StringJoiner rule =
        new StringJoiner(
            joints.substring(1, 2), " ".repeat(margin) + joints.charAt(0), joints.substring(2));
    for (int x = 0; x < columns; x += GROUP) {
      rule.add("─".repeat(Math.min(GROUP, columns - x) * cellWidth));
    }
    screen.println(rule.toString());
  }

  private void printList(String heading, List<List<Block>> clues) {
    screen.println().heading(heading);
    int digits = Integer.toString(clues.size()).length();
    for (int i = 0; i < clues.size(); i++) {
      String margin = padded(i + 1, digits) + ":";
      screen.print(margin).print(clues.get(i).isEmpty() ? " 0" : "");
      int used = margin.length();
      for (Block block : clues.get(i)) {
        String label = inks.label(block);
        if (used + 1 + label.length() > screen.width()) {
          used = margin.length();
          screen.println().print(" ".repeat(used));
        }
        screen.print(" ");
        inks.print(block.color(), label);
        used += 1 + label.length();
      }
      screen.println();
    }
  }

  private static String padded(int number, int digits) {
    String text = Integer.toString(number);
    return " ".repeat(digits - text.length()) + text;
  }
}
