package org.puzzlekit.format.print.surface;

import java.util.Set;
import org.puzzlekit.api.kind.Canvas;
import org.puzzlekit.format.print.text.GlyphLine;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;

/**
 * A page or picture to draw on, in points or pixels. The origin is at the top left, and y grows
 * downwards.
 */
public interface Surface {
  /** The left edge of something this wide that is aligned at x. */
  static double leftEdge(Canvas.Align align, double x, double width) {
    return switch (align) {
      case LEFT -> x;
      case CENTER -> x - width / 2;
      case RIGHT -> x - width;
    };
  }

  /** Fills a rectangle. */
  void fill(double x, double y, double width, double height, Rgb color);

  /** Draws a line rightwards or downwards, with square ends, which close corners. */
  default void rule(double x1, double y1, double x2, double y2, double weight, Rgb color) {
    fill(x1 - weight / 2, y1 - weight / 2, x2 - x1 + weight, y2 - y1 + weight, color);
  }

  /** Draws a line at any angle, with square ends. */
  void stroke(double x1, double y1, double x2, double y2, double weight, Rgb color);

  /** Draws the outline of a circle. */
  void ring(double centerX, double centerY, double radius, double weight, Rgb color);

  /** Draws one line of text. */
  void text(GlyphLine line, double x, double baseline, double size, Canvas.Align align, Rgb color);

  /** Draws one line of text from the left or the right end of a space, whichever it starts at. */
  default void textBetween(
      GlyphLine line, double left, double right, double baseline, double size, Rgb color) {
    text(
        line,
        line.rightToLeft() ? right : left,
        baseline,
        size,
        line.rightToLeft() ? Canvas.Align.RIGHT : Canvas.Align.LEFT,
        color);
  }

  /** Draws the lines under and through text that its styles call for. */
  default void decorate(
      Set<Text.Style> styles, double x, double baseline, double width, double size, Rgb color) {
    if (styles.contains(Text.Style.UNDERLINE)) {
      fill(x, baseline + size * 0.1, width, size / 18, color);
    }
    if (styles.contains(Text.Style.STRIKE)) {
      fill(x, baseline - size * 0.3, width, size / 18, color);
    }
  }
}
