package org.puzzlekit.format.print;

import org.puzzlekit.model.Rgb;

/** What a layout draws on. The origin is at the top left, and y grows downwards. */
interface Surface {
  /** Which part of a text stands at its x. */
  enum Align {
    LEFT,
    CENTER,
    RIGHT;

    /** The left edge of something this wide. */
    double leftEdge(double x, double width) {
      return this == LEFT ? x : this == CENTER ? x - width / 2 : x - width;
    }
  }

  /** Fills a rectangle. */
  void fill(double x, double y, double width, double height, Rgb color);

  /** Draws a horizontal or vertical line with square ends, which closes corners. */
  default void rule(double x1, double y1, double x2, double y2, double weight, Rgb color) {
    fill(x1 - weight / 2, y1 - weight / 2, x2 - x1 + weight, y2 - y1 + weight, color);
  }

  /** Draws the outline of a circle. */
  void ring(double centerX, double centerY, double radius, double weight, Rgb color);

  /** Draws one line of text. Markup shows in PDF only; grids have none. */
  void text(GlyphLine line, double x, double baseline, double size, Align align, Rgb color);
}
