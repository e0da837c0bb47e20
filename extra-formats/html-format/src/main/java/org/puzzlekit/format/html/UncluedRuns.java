package org.puzzlekit.format.html;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/**
 * Finds the runs of cells that a solver must be able to type along, although no clue names them.
 */
final class UncluedRuns {
  private UncluedRuns() {}

  static List<List<Position>> of(Crossword puzzle) {
    Grid grid = puzzle.grid();
    List<List<Position>> runs = new ArrayList<>();
    if (puzzle.isDiagramless()) {
      IntStream.range(0, grid.height())
          .forEach(
              y ->
                  runs.add(
                      IntStream.range(0, grid.width()).mapToObj(x -> new Position(x, y)).toList()));
      IntStream.range(0, grid.width())
          .forEach(
              x ->
                  runs.add(
                      IntStream.range(0, grid.height())
                          .mapToObj(y -> new Position(x, y))
                          .toList()));
      return runs;
    }
    Set<Position> inRow = new HashSet<>();
    Set<Position> inColumn = new HashSet<>();
    for (ClueList list : puzzle.clueLists()) {
      for (List<Position> entry :
          list.clues().stream().flatMap(clue -> clue.entries().stream()).toList()) {
        // An entry that bends, and any in an acrostic, stands for both directions.
        if (puzzle.isAcrostic()
            || entry.stream().anyMatch(at -> at.x() != entry.get(0).x())
            || entry.size() == 1) {
          inRow.addAll(entry);
        }
        if (puzzle.isAcrostic() || entry.stream().anyMatch(at -> at.y() != entry.get(0).y())) {
          inColumn.addAll(entry);
        }
      }
    }
    for (Entry entry : grid.standardEntries()) {
      boolean across = entry.direction() == Direction.ACROSS;
      if ((across || !puzzle.isAcrostic())
          && !(across ? inRow : inColumn).containsAll(entry.cells())) {
        runs.add(entry.cells());
      }
    }
    return runs;
  }
}
