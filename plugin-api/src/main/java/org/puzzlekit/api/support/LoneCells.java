package org.puzzlekit.api.support;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;

/**
 * Finds the runs of one cell. They are no entries, but some programs that list clues in order write
 * a clue for each.
 */
public final class LoneCells {
  private LoneCells() {}

  /**
   * The places of such clues, from 0, in a list that has a clue for every run in these directions,
   * in the order of the cells that the runs start in.
   */
  public static Set<Integer> placesAmongClues(Grid grid, Direction... directions) {
    Set<Integer> places = new HashSet<>();
    int place = 0;
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        for (Direction direction : directions) {
          int down = direction == Direction.DOWN ? 1 : 0;
          if (isOpen(grid, x, y) && !isOpen(grid, x - 1 + down, y - down)) {
            if (!isOpen(grid, x + 1 - down, y + down)) {
              places.add(place);
            }
            place++;
          }
        }
      }
    }
    return places;
  }

  /** The grid with a number on every cell that starts a run, however short. */
  static Grid numberEveryRun(Grid grid) {
    List<Cell> cells = new ArrayList<>();
    int number = 0;
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        boolean starts = isOpen(grid, x, y) && !(isOpen(grid, x - 1, y) && isOpen(grid, x, y - 1));
        cells.add(starts ? grid.cell(x, y).withLabel(Integer.toString(++number)) : grid.cell(x, y));
      }
    }
    return Grid.of(grid.width(), grid.height(), cells);
  }

  private static boolean isOpen(Grid grid, int x, int y) {
    return grid.contains(x, y) && grid.cell(x, y).isOpen();
  }
}
