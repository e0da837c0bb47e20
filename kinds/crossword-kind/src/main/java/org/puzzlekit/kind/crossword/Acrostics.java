package org.puzzlekit.kind.crossword;

import java.util.ArrayList;
import java.util.Collections;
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

/** Adapts an acrostic, which files lay out for a screen, to a page or a terminal. */
final class Acrostics {
  // Programs need a clue for every run of cells that the cursor can visit.
  private static final Pattern STAND_IN =
      Pattern.compile("(?i)\\s*\\[?(quote|quotation|attribution)]?\\s*");

  private Acrostics() {}

  /**
   * An acrostic without white blocks and stand-in clues. Any other crossword is returned as it is.
   *
   * @param answerRowsShown whether the rows that the grid may have for the answers are shown. A
   *     clue without such a row gets the labels of its cells after its text.
   */
  static Crossword forReading(Crossword puzzle, boolean answerRowsShown) {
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
                  .map(
                      clue ->
                          clue.cells().isEmpty() || (answerRowsShown && hasAnswerRow(clue, grid))
                              ? clue
                              : withCellLabels(clue, grid))
                  .toList()));
    }
    return puzzle.toBuilder()
        .grid(Grid.of(grid.width(), grid.height(), cells))
        .clueLists(lists)
        .build();
  }

  /** The rows above those of the answers, wrapped anew. Without such rows, the grid as it is. */
  static Grid quotation(Crossword puzzle, int columns) {
    Grid grid = puzzle.grid();
    int rows =
        puzzle.clues().stream()
            .filter(clue -> hasAnswerRow(clue, grid))
            .mapToInt(clue -> clue.cells().get(0).y())
            .min()
            .orElse(0);
    int width = Math.min(columns, grid.width());
    List<Cell> cells = new ArrayList<>();
    for (int y = 0; y < rows; y++) {
      List<Cell> row = grid.cells().subList(y * grid.width(), (y + 1) * grid.width());
      row.stream().filter(cell -> !cell.isAbsent()).forEach(cells::add);
      if (row.get(row.size() - 1).isAbsent() || y == rows - 1) {
        cells.addAll(Collections.nCopies(Math.floorMod(-cells.size(), width), Cell.ABSENT));
      }
    }
    return cells.isEmpty() ? grid : Grid.of(width, cells.size() / width, cells);
  }

  /** Whether the clue's cells follow a cell that shows its letter. */
  private static boolean hasAnswerRow(Clue clue, Grid grid) {
    return !clue.cells().isEmpty()
        && clue.cells().get(0).x() > 0
        && !clue.label().isEmpty()
        && grid.cell(clue.cells().get(0).x() - 1, clue.cells().get(0).y())
            .given()
            .equals(clue.label());
  }

  private static Clue withCellLabels(Clue clue, Grid grid) {
    String labels =
        clue.allCells().stream()
            .map(at -> grid.cell(at).label().isEmpty() ? "(" + at + ")" : grid.cell(at).label())
            .collect(Collectors.joining(" "));
    return clue.withText(
            Text.builder().append(clue.textWithEnumeration()).append("\nCells: " + labels).build())
        .withEnumeration("");
  }
}
