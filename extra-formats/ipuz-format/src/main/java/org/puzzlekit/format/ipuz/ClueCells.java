package org.puzzlekit.format.ipuz;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.toolkit.json.Json;

/** The {@code cells} of a clue, as pairs of column and row. */
final class ClueCells {
  private ClueCells() {}

  /** Whether they count from 0 or from 1, which the writers of ipuz disagree on. */
  static int findOrigin(List<Map<String, Object>> clues, Grid grid) {
    boolean reachesEdge = false;
    int votesForZero = 0;
    for (Map<String, Object> clue : clues) {
      List<Position> cells = read(clue, 0);
      for (Position cell : cells) {
        if (cell.x() == 0 || cell.y() == 0) {
          return 0;
        }
        reachesEdge |= cell.x() == grid.width() || cell.y() == grid.height();
      }
      if (!cells.isEmpty()) {
        votesForZero += isLabelled(grid, cells.get(0), 0, ClueReader.number(clue)) ? 1 : 0;
        votesForZero -= isLabelled(grid, cells.get(0), 1, ClueReader.number(clue)) ? 1 : 0;
      }
    }
    return !reachesEdge && votesForZero > 0 ? 0 : 1;
  }

  private static boolean isLabelled(Grid grid, Position cell, int origin, String number) {
    int x = cell.x() - origin;
    int y = cell.y() - origin;
    return !number.isEmpty() && grid.contains(x, y) && grid.cell(x, y).label().equals(number);
  }

  /** An item that is not two numbers lies outside every grid. */
  static List<Position> read(Map<String, Object> clue, int origin) {
    List<Position> cells = new ArrayList<>();
    for (Object item : Json.array(clue.get("cells"))) {
      List<?> pair = Json.array(item);
      if (pair.size() != 2) {
        return List.of(new Position(-1, -1));
      }
      cells.add(
          new Position(
              Json.natural(Json.text(pair.get(0))) - origin,
              Json.natural(Json.text(pair.get(1))) - origin));
    }
    return cells;
  }

  /** From 1, as most programs count. */
  static List<Object> write(List<Position> cells) {
    List<Object> pairs = new ArrayList<>(cells.size());
    for (Position cell : cells) {
      pairs.add(List.of(Json.number(cell.x() + 1), Json.number(cell.y() + 1)));
    }
    return pairs;
  }
}
