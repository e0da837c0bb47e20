package org.puzzlekit.api.kind;

import org.puzzlekit.model.Rgb;

/**
 * What a {@link Drawing} is painted on, whether it becomes a PDF page, an SVG or a PNG.
 *
 * <p>Every length is in cells. The point (0, 0) is the top left corner of the first cell, and y
 * grows downwards. The background is white. Lines along the edge may overhang it by up to a tenth
 * of a cell.
 */
public interface Canvas {
  /** The height of capitals and digits, as a share of the text's size. */
  double CAP_HEIGHT = 0.73;

  /** Which part of a text stands at its x. */
  enum Align {
    /** The text starts there. */
    LEFT,
    /** The middle of the text is there. */
    CENTER,
    /** The text ends there. */
    RIGHT
  }

  /**
   * A rectangle of cells.
   *
   * @param firstColumn the leftmost column, from 0
   * @param firstRow the top row, from 0
   * @param endColumn the column after the last
   * @param endRow the row after the last
   */
  record Area(int firstColumn, int firstRow, int endColumn, int endRow) {}

  /** Gives each cell's colour. */
  @FunctionalInterface
  interface CellColors {
    /** The colour of one cell. */
    Rgb at(int column, int row);
  }

  /** Says where lines run between cells. */
  @FunctionalInterface
  interface Edges {
    /**
     * Whether a cell has a line along its top, or along its left side if {@code top} is false. For
     * the closing lines, the column or row is one past the last.
     */
    boolean has(int column, int row, boolean top);
  }

  /**
   * The cells that can be seen. A large drawing is painted in several parts, and saves time by
   * leaving out the other cells. A small one can ignore this.
   */
  Area visible();

  /** Fills a rectangle. */
  void fill(double x, double y, double width, double height, Rgb color);

  /** Draws a straight line with square ends. */
  void line(double x1, double y1, double x2, double y2, double weight, Rgb color);

  /** Draws the outline of a circle. */
  void ring(double centerX, double centerY, double radius, double weight, Rgb color);

  /** Draws one line of text. Any string is safe: what cannot be drawn is reported as a loss. */
  void text(String text, double x, double baseline, double size, Align align, Rgb color);

  /** The width of a text whose size is 1. */
  double widthOf(String text);

  /** Draws a letter or number in the middle of a cell, smaller if it would not fit. */
  default void cellText(int column, int row, String text, Rgb color) {
    double size = Math.min(0.68, 0.84 / widthOf(text));
    text(text, column + 0.5, row + (1 + size * CAP_HEIGHT) / 2, size, Align.CENTER, color);
  }

  /** Colours the visible cells. White ones are left as they are. */
  default void fillCells(CellColors colors) {
    CellRuns.fill(this, colors);
  }

  /** Draws lines along the edges of the visible cells. */
  default void gridLines(double weight, Rgb color, Edges edges) {
    CellRuns.lines(this, weight, color, edges);
  }
}
