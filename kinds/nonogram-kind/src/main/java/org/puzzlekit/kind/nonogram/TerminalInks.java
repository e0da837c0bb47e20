package org.puzzlekit.kind.nonogram;

import java.util.List;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;

/**
 * Prints a nonogram's cells and numbers in their colours, or with letters where a screen has none.
 */
final class TerminalInks {
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  private final Nonogram puzzle;
  private final Screen screen;
  private final boolean colored;

  TerminalInks(Nonogram puzzle, Screen screen) {
    this.puzzle = puzzle;
    this.screen = screen;
    this.colored = puzzle.inksInUse().size() > 1;
  }

  boolean isColored() {
    return colored;
  }

  String label(Block block) {
    return block.length() + (colored && !screen.hasColor() ? letter(block.color()) : "");
  }

  void printCell(int color, int width) {
    if (color == 0) {
      print(0, " ".repeat(width - 1) + "·");
    } else {
      print(color, (!colored ? "█" : screen.hasColor() ? " " : letter(color)).repeat(width));
    }
  }

  void print(int color, String text) {
    if (colored) {
      screen.print(text, puzzle.palette().displayShade(color));
    } else {
      screen.print(text);
    }
  }

  static String letter(int color) {
    return color <= LETTERS.length()
        ? LETTERS.substring(color - 1, color)
        : Character.toString('Ā' + color);
  }

  /** Says which letter is which colour, where letters are used. */
  void printLegend() {
    if (!colored || screen.hasColor()) {
      return;
    }
    List<String> entries =
        puzzle.inksInUse().stream()
            .sorted()
            .map(ink -> letter(ink) + " " + puzzle.palette().displayShade(ink))
            .toList();
    int each = screen.width() / (entries.get(0).length() + 2);
    for (int first = 0; first < entries.size(); first += each) {
      screen.println(
          String.join("  ", entries.subList(first, Math.min(entries.size(), first + each))));
    }
  }
}
