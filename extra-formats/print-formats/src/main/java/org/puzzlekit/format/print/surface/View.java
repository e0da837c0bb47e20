package org.puzzlekit.format.print.surface;

/**
 * The part of a {@link Diagram} to draw, and its place on the canvas.
 *
 * @param x where the first column starts
 * @param y where the first row starts
 * @param cell the side of a cell
 * @param endColumn the first column that is not drawn
 * @param endRow the first row that is not drawn
 */
public record View(
    double x, double y, double cell, int firstColumn, int firstRow, int endColumn, int endRow) {
  public static View whole(Diagram diagram, double x, double y, double cell) {
    return new View(x, y, cell, 0, 0, diagram.columns(), diagram.rows());
  }
}
