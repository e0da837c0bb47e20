package org.puzzlekit.format.xd.syntax;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.text.NumberedLine;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** A second grid, as in Design and Start, that marks some cells with a character. */
public final class Overlay {
  public static final String UNMARKED = ".#_";

  private Overlay() {}

  /** Gives the index and character of each marked cell. */
  public static void forEach(
      List<NumberedLine> rows,
      String name,
      int width,
      int height,
      Context context,
      BiConsumer<Integer, Integer> action) {
    if (!rows.isEmpty() && rows.size() != height) {
      context.warning(
          "size-mismatch",
          name + " has " + rows.size() + " rows but the grid is " + height + " high",
          rows.get(0).location());
    }
    for (int y = 0; y < Math.min(height, rows.size()); y++) {
      NumberedLine row = rows.get(y);
      if (row.width() != width) {
        context.warning(
            "size-mismatch",
            "this row has " + row.width() + " cells but the grid is " + width + " wide",
            row.location());
      }
      int[] characters = row.text().codePoints().limit(width).toArray();
      for (int x = 0; x < characters.length; x++) {
        if (UNMARKED.indexOf(characters[x]) < 0) {
          action.accept(y * width + x, characters[x]);
        }
      }
    }
  }

  /** Rows in which cells without a mark, given as empty text, show a full stop. */
  public static String write(Grid grid, Function<Position, String> mark) {
    StringJoiner rows = new StringJoiner("\n");
    for (int y = 0; y < grid.height(); y++) {
      StringBuilder row = new StringBuilder();
      for (int x = 0; x < grid.width(); x++) {
        String character = mark.apply(new Position(x, y));
        row.append(character.isEmpty() ? "." : character);
      }
      rows.add(row);
    }
    return rows.toString();
  }
}
