package org.puzzlekit.format.print.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.puzzlekit.api.kind.Canvas;
import org.puzzlekit.format.print.surface.Surface;
import org.puzzlekit.format.print.text.GlyphLine;
import org.puzzlekit.model.Rgb;

/** Paragraphs poured into columns at one type size. */
final class ColumnFlow {
  private static final double LEADING = 1.18;
  private static final double CLUE_GAP = 0.3;
  private static final double HEADING_GAP = 1.1;
  private static final double UNDER_HEADING = 0.55;
  // A paragraph of up to this many lines is never split between columns.
  private static final int KEPT_LINES = 8;

  /** A place for text; all columns of a flow are equally wide. Pages count from 0. */
  record Column(int page, double x, double top, double bottom) {}

  private record Placed(
      Column column, double top, Paragraph paragraph, GlyphLine line, boolean first) {}

  private final List<Column> columns;
  private final double width;
  private final double size;
  private final List<Placed> placed = new ArrayList<>();
  private final int maxLines;
  private int current;
  private double used;

  private ColumnFlow(List<Column> columns, double width, double size) {
    this.columns = columns;
    this.width = width;
    this.size = size;
    // Wrapping a text beyond what all columns hold is wasted.
    maxLines =
        (int)
            (columns.stream().mapToDouble(column -> Math.max(0, column.bottom - column.top)).sum()
                / size);
  }

  /**
   * Fills the columns in order; empty if they are too few.
   *
   * @param listsApart whether each heading starts a column
   */
  static Optional<ColumnFlow> pour(
      List<Paragraph> paragraphs,
      List<Column> columns,
      double width,
      double size,
      boolean listsApart) {
    ColumnFlow flow = new ColumnFlow(columns, width, size);
    for (int i = 0; i < paragraphs.size(); i++) {
      Paragraph paragraph = paragraphs.get(i);
      if (listsApart && paragraph.isHeading() && flow.used > 0) {
        flow.current++;
        flow.used = 0;
      }
      double following =
          paragraph.isHeading() && i + 1 < paragraphs.size()
              ? UNDER_HEADING * size
                  + flow.keptHeight(flow.wrap(paragraphs.get(i + 1), KEPT_LINES + 1))
              : 0;
      if (!flow.add(paragraph, following)) {
        return Optional.empty();
      }
    }
    return Optional.of(flow);
  }

  private boolean add(Paragraph paragraph, double following) {

    List<GlyphLine> lines = wrap(paragraph, maxLines + 1);
    if (used > 0) {
      used += size * (paragraph.isHeading() ? HEADING_GAP : CLUE_GAP);
    }
    for (int i = 0; i < lines.size(); i++) {
      if (!findRoom(i == 0 ? keptHeight(lines) + following : size * LEADING)) {
        return false;
      }
      Column column = columns.get(current);
      placed.add(new Placed(column, column.top + used, paragraph, lines.get(i), i == 0));
      used += size * LEADING;
    }
    used += paragraph.isHeading() ? size * (UNDER_HEADING - CLUE_GAP) : 0;
    return true;
  }

  private List<GlyphLine> wrap(Paragraph paragraph, int maxLines) {
    return paragraph.text().isEmpty()
        ? List.of(paragraph.text())
        : paragraph.text().wrap(width / size - paragraph.indent(), maxLines);
  }

  private double keptHeight(List<GlyphLine> lines) {
    return (lines.size() <= KEPT_LINES ? lines.size() : 2) * size * LEADING;
  }

  private boolean findRoom(double height) {
    while (current < columns.size()
        && columns.get(current).top + used + height > columns.get(current).bottom) {
      current++;
      used = 0;
    }
    return current < columns.size();
  }

  /** How far down the last page the text reaches. */
  double depth() {
    return placed.stream()
        .filter(item -> item.column.page == lastPage())
        .mapToDouble(Placed::top)
        .max()
        .orElse(0);
  }

  /** The last page with text, or 0. */
  int lastPage() {
    return placed.isEmpty() ? 0 : placed.get(placed.size() - 1).column.page;
  }

  /** Draws page by page, asking for each one's canvas once, in order. */
  void draw(int firstPage, IntFunction<Surface> canvasOfPage) {
    int next = 0;
    for (int page = firstPage; page <= lastPage(); page++) {
      Surface surface = canvasOfPage.apply(page);
      for (; next < placed.size() && placed.get(next).column.page == page; next++) {
        draw(surface, placed.get(next));
      }
    }
  }

  private void draw(Surface surface, Placed item) {
    Paragraph paragraph = item.paragraph;
    double baseline = item.top + size * 0.8;
    boolean atEdge = item.first && paragraph.kind() == Paragraph.Kind.RUN_IN;
    double indent = atEdge ? 0 : paragraph.indent() * size;
    boolean mirrored = paragraph.rightToLeft();
    double x = item.column.x + (mirrored ? width - indent : indent);
    if (item.first) {
      surface.text(
          paragraph.label(),
          x + (mirrored ? 1 : -1) * Paragraph.LABEL_GAP * size,
          baseline,
          size,
          mirrored ? Canvas.Align.LEFT : Canvas.Align.RIGHT,
          Rgb.BLACK);
    }
    surface.text(
        item.line, x, baseline, size, mirrored ? Canvas.Align.RIGHT : Canvas.Align.LEFT, Rgb.BLACK);
    if (paragraph.isHeading()) {
      surface.fill(item.column.x, baseline + size * 0.3, width, 0.6, Rgb.BLACK);
    }
  }
}
