package org.puzzlekit.format.xd.syntax;

import java.util.List;
import java.util.function.BiConsumer;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.text.GridRows;
import org.puzzlekit.api.text.NumberedLine;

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
    List<Integer> lengths = rows.stream().map(NumberedLine::width).toList();
    GridRows.compareSize(name, lengths, width, height, y -> rows.get(y).location(), context);
    for (int y = 0; y < Math.min(height, rows.size()); y++) {
      int[] characters = rows.get(y).text().codePoints().limit(width).toArray();
      for (int x = 0; x < characters.length; x++) {
        if (UNMARKED.indexOf(characters[x]) < 0) {
          action.accept(y * width + x, characters[x]);
        }
      }
    }
  }
}
