package org.puzzlekit.kind.crossword;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** Adapts an acrostic, which files lay out for a screen, to a page or a terminal. */
final class Acrostics {
  // Programs need a clue for every run of cells that the cursor can visit.
  private static final Pattern STAND_IN =
      Pattern.compile("(?i)\\s*\\[?(quote|quotation|attribution)]?\\s*");

  private Acrostics() {}

  /**
   * An acrostic without white blocks and stand-in clues, and with the labels of an answer's cells
   * after its clue unless those cells follow the clue's letter in the grid. Any other crossword is
   * returned as it is.
   */
  static Crossword forReading(Crossword puzzle) {
    if (!puzzle.isAcrostic()) {
      return puzzle;
    }
    Grid grid = puzzle.grid();
    List<Cell> cells =
        grid.cells().stream()
            .map(
                cell ->
                    cell.isBlock() && cell.style().background().equals(Optional.of(Rgb.WHITE))
                        ? Cell.ABSENT
                        : cell)
            .toList();
    List<ClueList> lists = new ArrayList<>();
    for (ClueList list : puzzle.clueLists()) {
      lists.add(
          ClueList.of(
              list.direction(),
              list.heading(),
              list.clues().stream()
                  .filter(
                      clue ->
                          !clue.label().isEmpty()
                              || !STAND_IN.matcher(clue.text().plain()).matches())
                  .map(clue -> withCellLabels(clue, grid))
                  .toList()));
    }
    return puzzle.toBuilder()
        .grid(Grid.of(grid.width(), grid.height(), cells))
        .clueLists(lists)
        .build();
  }

  private static Clue withCellLabels(Clue clue, Grid grid) {
    List<Position> cells = clue.allCells();
    if (cells.isEmpty()
        || (cells.get(0).x() > 0
            && !clue.label().isEmpty()
            && grid.cell(cells.get(0).x() - 1, cells.get(0).y()).given().equals(clue.label()))) {
      return clue;
    }
    String labels =
        cells.stream()
            .map(at -> grid.cell(at).label())
            .filter(label -> !label.isEmpty())
            .collect(Collectors.joining(" "));
    return labels.isEmpty()
        ? clue
        : clue.withText(
                Text.builder()
                    .append(clue.textWithEnumeration())
                    .append("\nCells: " + labels)
                    .build())
            .withEnumeration("");
  }
}
