package org.puzzlekit.format.webpbn;

import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.PaletteBuilder;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.toolkit.xml.XmlElement;

/** Reads the image of a solution: a symbol for each cell, and each row between two bars. */
final class ImageReader {
  private ImageReader() {}

  /** Null, with a warning, if the image is unusable. */
  static @Nullable Picture read(XmlElement solution, ColorTable colors, ReadContext context)
      throws FormatException {
    XmlElement image = solution.child("image").orElse(solution);
    String text = image.text();
    // One producer gives the background a space, which otherwise means nothing.
    boolean spaceIsCell = colors.ofSymbol(' ') != PaletteBuilder.UNKNOWN;
    ByteArrayOutputStream cells = new ByteArrayOutputStream();
    boolean inRow = false;
    int width = 0;
    int height = 0;
    for (int i = 0; i < text.length(); ) {
      int symbol = text.codePointAt(i);
      i += Character.charCount(symbol);
      if (symbol == '|') {
        inRow = !inRow;
        if (!inRow) {
          width = ++height == 1 ? cells.size() : width;
          if (width == 0 || cells.size() != (long) width * height) {
            return unusable("row " + height + " of the goal has the wrong length", image, context);
          }
          context.checkSize(width, height, image.location());
        }
      } else if (!Character.isWhitespace(symbol) || (symbol == ' ' && inRow && spaceIsCell)) {
        int color = inRow ? colors.ofSymbol(symbol) : PaletteBuilder.UNKNOWN;
        if (color == PaletteBuilder.UNKNOWN) {
          String fault = inRow ? "stands for no one colour" : "is outside the bars of a row";
          return unusable(
              "\"" + Character.toString(symbol) + "\" in the goal " + fault, image, context);
        }
        cells.write(color);
      }
    }
    if (inRow || height == 0) {
      return unusable("the goal lacks a bar at the end of a row", image, context);
    }
    byte[] grid = cells.toByteArray();
    int rowLength = width;
    return Picture.of(width, height, (x, y) -> Byte.toUnsignedInt(grid[y * rowLength + x]));
  }

  private static @Nullable Picture unusable(String fault, XmlElement image, Context context) {
    context.warning("bad-value", fault + "; the goal was left out", image.location());
    return null;
  }
}
