package org.puzzlekit.api.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** Learns from the answers beside the clues which reading of a cell goes Across and which Down. */
final class TwoWayCells {
  private static final Pattern SLASHED = Pattern.compile("\\p{L}[/|]\\p{L}");

  private final Map<Position, String> across = new HashMap<>();
  private final Map<Position, String> down = new HashMap<>();

  /** Takes an answer that has a letter for each of these cells. */
  void learn(int[] letters, List<Position> cells, Grid grid) {
    for (int i = 0; i < letters.length && letters.length > 1; i++) {
      Position at = cells.get(i);
      boolean downwards = cells.get(i + 1 < cells.size() ? i + 1 : i - 1).x() == at.x();
      for (String reading : readingsOf(grid.cell(at))) {
        if (reading.equalsIgnoreCase(Character.toString(letters[i]))) {
          (downwards ? down : across).putIfAbsent(at, reading);
        }
      }
    }
  }

  private static List<String> readingsOf(Cell cell) {
    if (!cell.alternatives().isEmpty() && !cell.hasDownAnswer()) {
      return Stream.concat(Stream.of(cell.answer()), cell.alternatives().stream()).toList();
    }
    return cell.isRebus() && !cell.hasDownAnswer() && SLASHED.matcher(cell.answer()).matches()
        ? List.of(cell.answer().split("[/|]", -1))
        : List.of();
  }

  /** The cells whose two directions have turned out to differ. */
  Map<Position, Cell> changes(Grid grid) {
    Map<Position, Cell> changed = new HashMap<>();
    across.forEach(
        (at, reading) -> {
          String downwards = down.getOrDefault(at, reading);
          Cell cell = grid.cell(at);
          if (!downwards.equals(reading)) {
            List<String> others =
                new ArrayList<>(cell.alternatives().isEmpty() ? List.of() : readingsOf(cell));
            others.remove(reading);
            changed.put(
                at, cell.withAnswer(reading).withDownAnswer(downwards).withAlternatives(others));
          }
        });
    return changed;
  }
}
