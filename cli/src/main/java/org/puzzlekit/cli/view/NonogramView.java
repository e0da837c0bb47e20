package org.puzzlekit.cli.view;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/** A nonogram with its clues in the margins, or its solutions as pictures. */
public final class NonogramView {
  private static final int GROUP = 5;
  private static final String INK_LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  private final Nonogram puzzle;
  private final Paint paint;
  private final boolean colored;

  public NonogramView(Nonogram puzzle, Paint paint) {
    this.puzzle = puzzle;
    this.paint = paint;
    this.colored = puzzle.inksInUse().size() > 1;
  }

  /** The clues round the grid, which is empty unless a picture is given. */
  public String draw(@Nullable Picture picture) {
    int cellWidth =
        1
            + Math.max(
                1,
                puzzle.columns().stream()
                    .flatMap(List::stream)
                    .mapToInt(block -> label(block).length())
                    .max()
                    .orElse(1));
    int margin = Math.max(2, puzzle.rows().stream().mapToInt(this::widthOf).max().orElse(0));
    int depth = Math.max(1, puzzle.columns().stream().mapToInt(List::size).max().orElse(0));
    StringBuilder text = new StringBuilder();
    for (int level = depth; level > 0; level--) {
      int above = level;
      String clues = acrossColumns(" ", x -> columnClue(puzzle.columns().get(x), above, cellWidth));
      text.append((" ".repeat(margin + 1) + clues).stripTrailing()).append('\n');
    }
    for (int y = 0; y < puzzle.height(); y++) {
      if (y % GROUP == 0) {
        text.append(rule(margin, cellWidth, y == 0 ? "┌┬┐" : "├┼┤"));
      }
      int row = y;
      List<Block> clue = puzzle.rows().get(y);
      text.append(" ".repeat(margin - widthOf(clue))).append(clue.isEmpty() ? "0 " : "");
      clue.forEach(block -> text.append(inked(block.color(), label(block))).append(' '));
      text.append('│')
          .append(
              acrossColumns("│", x -> cell(picture == null ? 0 : picture.color(x, row), cellWidth)))
          .append("│\n");
    }
    return text.append(rule(margin, cellWidth, "└┴┘")).append(legend()).toString();
  }

  /** One solution, or two with the cells that differ marked; nothing if there is none. */
  public String drawSolutions(List<Picture> solutions) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < solutions.size(); i++) {
      Picture picture = solutions.get(i);
      Picture other = solutions.get(solutions.size() - 1 - i);
      text.append(solutions.size() > 1 ? "\nSolution " + (i + 1) + "\n" : "\n");
      for (int y = 0; y < picture.height(); y++) {
        for (int x = 0; x < picture.width(); x++) {
          int color = picture.color(x, y);
          String mark = color == 0 ? "()" : colored ? letter(color) + "!" : "##";
          text.append(color == other.color(x, y) ? cell(color, 2) : inked(color, mark));
        }
        text.append('\n');
      }
    }
    if (solutions.size() > 1) {
      text.append("\nCells that differ are marked ")
          .append(colored ? "!" : "##")
          .append(" where filled and () where empty.\n");
    }
    return solutions.isEmpty() ? "" : text.append(legend()).toString();
  }

  private String acrossColumns(String divider, IntFunction<String> column) {
    StringBuilder line = new StringBuilder();
    for (int x = 0; x < puzzle.width(); x++) {
      line.append(x > 0 && x % GROUP == 0 ? divider : "").append(column.apply(x));
    }
    return line.toString();
  }

  private String rule(int margin, int cellWidth, String joints) {
    return " ".repeat(margin)
        + joints.charAt(0)
        + acrossColumns(joints.substring(1, 2), x -> "─".repeat(cellWidth))
        + joints.charAt(2)
        + "\n";
  }

  private String columnClue(List<Block> clue, int above, int cellWidth) {
    if (above > clue.size()) {
      return " ".repeat(cellWidth - 1) + (above == 1 ? "0" : " ");
    }
    Block block = clue.get(clue.size() - above);
    return " ".repeat(cellWidth - label(block).length()) + inked(block.color(), label(block));
  }

  private int widthOf(List<Block> clue) {
    return clue.isEmpty() ? 2 : clue.stream().mapToInt(block -> label(block).length() + 1).sum();
  }

  private String label(Block block) {
    return block.length() + (colored && !paint.hasColor() ? letter(block.color()) : "");
  }

  private String cell(int color, int width) {
    if (color == 0) {
      return inked(0, " ".repeat(width - 1) + "·");
    }
    return colored
        ? inked(color, (paint.hasColor() ? " " : letter(color)).repeat(width))
        : "█".repeat(width);
  }

  private String inked(int color, String text) {
    return colored ? paint.on(puzzle.palette().displayShade(color), text) : text;
  }

  private static String letter(int color) {
    return color <= INK_LETTERS.length()
        ? INK_LETTERS.substring(color - 1, color)
        : Character.toString('Ā' + color);
  }

  private String legend() {
    if (!colored || paint.hasColor()) {
      return "";
    }
    return puzzle.inksInUse().stream()
        .sorted()
        .map(ink -> letter(ink) + " " + puzzle.palette().displayShade(ink))
        .collect(Collectors.joining("  ", "", "\n"));
  }
}
