package org.puzzlekit.model.nonogram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puzzlekit.model.Flaw;

/** The checks that need no solver: clues fit, totals agree, the goal matches. */
final class NonogramChecks {
  private NonogramChecks() {}

  static List<Flaw> flaws(Nonogram puzzle) {
    List<Flaw> flaws = new ArrayList<>();
    checkFit(puzzle.rows(), "row", puzzle.width(), "wide", flaws);
    checkFit(puzzle.columns(), "column", puzzle.height(), "high", flaws);
    checkTotals(puzzle, flaws);
    puzzle
        .goal()
        .flatMap(goal -> firstMismatch(puzzle, goal))
        .map(line -> Flaw.of("goal-mismatch", "the goal contradicts the clue of " + line, "goal"))
        .ifPresent(flaws::add);
    return List.copyOf(flaws);
  }

  /** The first line, such as "row 3", where a picture of the puzzle's size breaks the clues. */
  static Optional<String> firstMismatch(Nonogram puzzle, Picture picture) {
    for (int y = 0; y < puzzle.height(); y++) {
      if (!picture.rowClue(y).equals(puzzle.rows().get(y))) {
        return Optional.of("row " + (y + 1));
      }
    }
    for (int x = 0; x < puzzle.width(); x++) {
      if (!picture.columnClue(x).equals(puzzle.columns().get(x))) {
        return Optional.of("column " + (x + 1));
      }
    }
    return Optional.empty();
  }

  private static void checkFit(
      List<List<Block>> lines, String noun, int room, String adjective, List<Flaw> flaws) {
    for (int i = 0; i < lines.size(); i++) {
      long needed = 0;
      int previousColor = 0;
      for (Block block : lines.get(i)) {
        needed += block.length() + (block.color() == previousColor ? 1L : 0L);
        previousColor = block.color();
      }
      if (needed > room) {
        String line = noun + " " + (i + 1);
        String message =
            line + " needs " + needed + " cells but the grid is " + room + " " + adjective;
        flaws.add(Flaw.of("clue-too-long", message, line));
      }
    }
  }

  private static void checkTotals(Nonogram puzzle, List<Flaw> flaws) {
    Palette palette = puzzle.palette();
    long[] rows = totals(puzzle.rows(), palette);
    long[] columns = totals(puzzle.columns(), palette);
    for (int color = 1; color < rows.length; color++) {
      if (rows[color] != columns[color]) {
        String name = palette.get(color).name();
        String which =
            palette.inkCount() == 1 ? "" : " of colour " + (name.isEmpty() ? color : name);
        String message =
            "the rows fill "
                + rows[color]
                + " cells"
                + which
                + " but the columns fill "
                + columns[color];
        flaws.add(Flaw.of("totals-differ", message, ""));
      }
    }
  }

  private static long[] totals(List<List<Block>> lines, Palette palette) {
    long[] totals = new long[palette.inkCount() + 1];
    for (List<Block> line : lines) {
      for (Block block : line) {
        totals[block.color()] += block.length();
      }
    }
    return totals;
  }
}
