package org.puzzlekit.api.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/**
 * Writes a crossword's grid as rows of text, and checks the further grids that files lay over it.
 */
public final class GridRows {
  /** Spells one cell. */
  public interface Spelling {
    /** The text for the cell at a position. */
    String of(Position at) throws FormatException;
  }

  private GridRows() {}

  /** The rows, from the top, without line ends. */
  public static List<String> write(Grid grid, Spelling spelling) throws FormatException {
    List<String> rows = new ArrayList<>(grid.height());
    for (int y = 0; y < grid.height(); y++) {
      StringBuilder row = new StringBuilder(grid.width());
      for (int x = 0; x < grid.width(); x++) {
        row.append(spelling.of(new Position(x, y)));
      }
      rows.add(row.toString());
    }
    return rows;
  }

  /**
   * Warns where a further grid, such as the saved letters, has another size than the puzzle. One
   * without rows is missing, not wrong.
   *
   * @param lengths the number of cells in each of its rows
   * @param locationOfRow takes a row's index from 0
   */
  public static void compareSize(
      String name,
      List<Integer> lengths,
      int width,
      int height,
      IntFunction<String> locationOfRow,
      Context context) {
    if (!lengths.isEmpty() && lengths.size() != height) {
      context.warning(
          "size-mismatch",
          name + " has " + lengths.size() + " rows but the grid is " + height + " high",
          locationOfRow.apply(0));
    }
    for (int y = 0; y < Math.min(height, lengths.size()); y++) {
      if (lengths.get(y) != width) {
        context.warning(
            "size-mismatch",
            "row "
                + (y + 1)
                + " has "
                + lengths.get(y)
                + " cells but the grid is "
                + width
                + " wide",
            locationOfRow.apply(y));
      }
    }
  }
}
