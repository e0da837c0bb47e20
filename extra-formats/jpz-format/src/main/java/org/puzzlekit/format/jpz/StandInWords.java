package org.puzzlekit.format.jpz;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** Cells for the clues that have none, as some programs refuse a clue without a word. */
final class StandInWords {
  private StandInWords() {}

  /** The entries of the list's direction that have no clue, and then one cell for all the rest. */
  static Iterator<List<Position>> of(ClueList list, List<ClueList> lists, Grid grid) {
    if (list.clues().stream().noneMatch(clue -> clue.cells().isEmpty())) {
      return Collections.emptyIterator();
    }
    Set<List<Position>> clued =
        lists.stream()
            .flatMap(other -> other.clues().stream())
            .flatMap(clue -> clue.entries().stream())
            .collect(Collectors.toSet());
    int open = Math.max(0, grid.cells().stream().map(Cell::isOpen).toList().indexOf(true));
    List<List<Position>> unclued =
        grid.standardEntries().stream()
            .filter(
                entry -> entry.direction() == list.direction() && !clued.contains(entry.cells()))
            .map(Entry::cells)
            .toList();
    List<Position> lone = List.of(new Position(open % grid.width(), open / grid.width()));
    return Stream.concat(unclued.stream(), Stream.generate(() -> lone).limit(list.clues().size()))
        .iterator();
  }
}
