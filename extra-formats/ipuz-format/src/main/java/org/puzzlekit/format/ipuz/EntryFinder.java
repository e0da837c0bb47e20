package org.puzzlekit.format.ipuz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** Finds an entry from its number, the way that a clue without {@code cells} is placed. */
final class EntryFinder {
  private final Grid grid;
  private final Map<String, List<Position>> across = new HashMap<>();
  private final Map<String, List<Position>> down = new HashMap<>();
  private final Map<String, Position> labelled = new HashMap<>();

  EntryFinder(Grid grid) {
    this.grid = grid;
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        Cell cell = grid.cell(x, y);
        if (cell.isOpen() && !cell.label().isEmpty()) {
          labelled.putIfAbsent(cell.label(), new Position(x, y));
        }
      }
    }
    // Where a label occurs twice, the cell that starts an entry is the one meant.
    for (Entry entry : grid.standardEntries()) {
      String label = grid.cell(entry.cells().get(0)).label();
      if (!label.isEmpty()) {
        (entry.direction() == Direction.ACROSS ? across : down).putIfAbsent(label, entry.cells());
      }
    }
  }

  /** The cells of an Across or Down entry; a number such as 13/18 gives those of its first part. */
  List<Position> find(String number, Direction direction) {
    if (direction == Direction.OTHER) {
      return List.of();
    }
    String label = labelled.containsKey(number) ? number : firstPart(number);
    Position start = labelled.get(label);
    if (start == null) {
      return List.of();
    }
    return (direction == Direction.ACROSS ? across : down)
        .computeIfAbsent(label, unused -> grid.walk(start, direction));
  }

  /** The open cells from a label onwards, in steps of one column and one row. */
  List<Position> findDiagonal(String number, int stepX, int stepY) {
    List<Position> cells = new ArrayList<>();
    for (Position at = labelled.get(number);
        at != null && grid.contains(at.x(), at.y()) && grid.cell(at).isOpen();
        at = new Position(at.x() + stepX, at.y() + stepY)) {
      cells.add(at);
    }
    return cells;
  }

  private static String firstPart(String number) {
    int end = 0;
    while (end < number.length() && Character.isDigit(number.charAt(end))) {
      end++;
    }
    return end < number.length() && ",/&+- ".indexOf(number.charAt(end)) >= 0
        ? number.substring(0, end)
        : number;
  }
}
