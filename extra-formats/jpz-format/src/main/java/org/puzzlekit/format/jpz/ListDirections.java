package org.puzzlekit.format.jpz;

import java.util.List;
import java.util.stream.Stream;
import org.puzzlekit.api.support.CluePlacer;
import org.puzzlekit.api.support.EntryName;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Position;

/** Infers directions, which jpz never states. */
final class ListDirections {
  private ListDirections() {}

  /** Whether more words start leftwards than rightwards; a single one may be a trick. */
  static boolean runLeftwards(Stream<List<Position>> words) {
    return words
            .filter(cells -> cells.size() > 1 && cells.get(0).y() == cells.get(1).y())
            .mapToInt(cells -> Integer.signum(cells.get(1).x() - cells.get(0).x()))
            .sum()
        < -1;
  }

  /** The direction that a list's title names, or else the one that all its entries have. */
  static Direction of(String title, List<List<Position>> entries, CluePlacer placer) {
    Direction named = EntryName.directionNamed(title.replace(":", ""));
    if (named != Direction.OTHER) {
      return named;
    }
    List<Direction> shapes =
        entries.stream()
            .filter(cells -> cells.size() > 1)
            .map(placer::directionOf)
            .distinct()
            .toList();
    return shapes.size() == 1 ? shapes.get(0) : Direction.OTHER;
  }
}
