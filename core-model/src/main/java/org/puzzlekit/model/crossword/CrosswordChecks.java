package org.puzzlekit.model.crossword;

import java.util.ArrayList;
import java.util.List;
import org.puzzlekit.model.Flaw;

/** Finds what is most likely a slip in a crossword. */
final class CrosswordChecks {
  private CrosswordChecks() {}

  static List<Flaw> flaws(Crossword puzzle) {
    List<Flaw> flaws = new ArrayList<>(0);
    for (Entry entry : puzzle.placement().cluedTwice) {
      String message = entry + " has more than one clue";
      // An entry with two answers may well have a clue for each.
      boolean meant =
          entry.cells().stream().anyMatch(at -> !puzzle.grid().cell(at).alternatives().isEmpty());
      flaws.add(
          meant
              ? Flaw.harmless("repeated-clue", message, "")
              : Flaw.of("repeated-clue", message, ""));
    }
    findFullStop(puzzle.grid(), flaws);
    findHash(puzzle.grid(), flaws);
    return List.copyOf(flaws);
  }

  private static void findHash(Grid grid, List<Flaw> flaws) {
    boolean found = false;
    for (Cell cell : grid.cells) {
      if (cell.isBlock()) {
        return;
      }
      found |= cell.answer().equals("#") && cell.given().isEmpty();
    }
    if (found) {
      flaws.add(
          Flaw.of("bad-value", "an answer is #, and the grid has no blocks; was one meant?", ""));
    }
  }

  private static void findFullStop(Grid grid, List<Flaw> flaws) {
    for (int i = 0; i < grid.cells.length; i++) {
      if (grid.cells[i].answer().equals(".") && !grid.cells[i].given().equals(".")) {
        String message =
            "the answer at " + new Position(i % grid.width(), i / grid.width()) + " is a full stop";
        flaws.add(
            grid.cells().stream().anyMatch(Cell::isBlock)
                ? Flaw.harmless("full-stop", message, "")
                : Flaw.of(
                    "full-stop", message + ", and the grid has no blocks; was one meant?", ""));
        return;
      }
    }
  }
}
