package org.puzzlekit.format.print.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.format.print.options.PrintOptions;
import org.puzzlekit.format.print.surface.Diagram;
import org.puzzlekit.format.print.surface.Surface;
import org.puzzlekit.format.print.surface.View;
import org.puzzlekit.format.print.text.Typesetter;

/** Lays out an SVG or PNG, in pixels: the grid, and to its right any lists in columns. */
public final class PictureLayout {
  private static final int MARGIN = 4;
  private static final int TYPE_SIZE = 16;
  private static final int COLUMN_WIDTH = 280;
  private static final int GUTTER = 24;
  private static final int MAX_COLUMNS = 3;
  private static final int LEAST_COLUMN_HEIGHT = 320;
  private static final int MAX_COLUMN_HEIGHT = 20_000;

  private final Diagram diagram;
  private final int cell;
  private int width;
  private int height;
  private @Nullable ColumnFlow lists;

  /** Lays the diagram out with cells of this many pixels. */
  public PictureLayout(Diagram diagram, int cell, Typesetter typesetter, Context context)
      throws FormatException {
    this.diagram = diagram;
    this.cell = cell;
    width = diagram.columns() * cell + 2 * MARGIN;
    height = diagram.rows() * cell + 2 * MARGIN;
    String clues = context.option(PrintOptions.CLUES);
    if (clues.equals("auto") ? !diagram.drawing().isUsefulWithoutLists() : clues.equals("true")) {
      List<Paragraph> paragraphs = Paragraph.allOf(diagram.drawing(), List.of(), typesetter);
      if (!paragraphs.isEmpty()) {
        addLists(paragraphs);
      }
    }
  }

  /** Takes as few columns as will do, and makes them taller than the grid only if it must. */
  private void addLists(List<Paragraph> paragraphs) throws FormatException {
    int bottom = Math.max(height, LEAST_COLUMN_HEIGHT);
    do {
      List<ColumnFlow.Column> columns = new ArrayList<>();
      while (columns.size() < MAX_COLUMNS) {
        int left = width + GUTTER + columns.size() * (COLUMN_WIDTH + GUTTER);
        columns.add(new ColumnFlow.Column(0, left, MARGIN, bottom - MARGIN));
        ColumnFlow flow =
            ColumnFlow.pour(paragraphs, columns, COLUMN_WIDTH, TYPE_SIZE, false).orElse(null);
        if (flow != null) {
          lists = flow;
          width = left + COLUMN_WIDTH + MARGIN;
          height = Math.max(height, (int) flow.depth() + TYPE_SIZE + 2 * MARGIN);
          return;
        }
      }
      bottom += bottom / 4;
    } while (bottom < MAX_COLUMN_HEIGHT);
    throw FormatException.refused(
        "the clues are too long to stand beside the grid; use pdf, or set the option clues to false");
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /**
   * Draws at least what lies between two heights.
   *
   * @param shift how far to move the grid to the left and up
   */
  public void draw(Surface surface, int top, int bottom, double shift) {
    // A row more on each side covers whatever overhangs into the band.
    int endRow = Math.min(diagram.rows(), (bottom - MARGIN) / cell + 2);
    int firstRow = Math.max(0, (top - MARGIN) / cell - 1);
    if (firstRow < endRow) {
      diagram.draw(
          surface,
          new View(
              MARGIN - shift,
              MARGIN - shift + firstRow * cell,
              cell,
              0,
              firstRow,
              diagram.columns(),
              endRow));
    }
    if (lists != null) {
      lists.draw(0, page -> surface);
    }
  }
}
