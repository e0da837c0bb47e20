package org.puzzlekit.format.print.surface;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.puzzlekit.api.kind.Canvas;
import org.puzzlekit.format.print.text.GlyphLine;
import org.puzzlekit.model.Rgb;

/** The canvas that a kind paints on: it turns cells into the units of a surface. */
record ScaledCanvas(Surface surface, View view, Function<String, GlyphLine> typesetter)
    implements Canvas {
  @Override
  public Area visible() {
    return new Area(view.firstColumn(), view.firstRow(), view.endColumn(), view.endRow());
  }

  @Override
  public void fill(double x, double y, double width, double height, Rgb color) {
    surface.fill(
        left(x),
        top(y),
        length(width),
        length(height),
        requireNonNull(color, "the colour is null"));
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, double weight, Rgb color) {
    if (x1 == x2 || y1 == y2) {
      surface.rule(
          left(Math.min(x1, x2)),
          top(Math.min(y1, y2)),
          left(Math.max(x1, x2)),
          top(Math.max(y1, y2)),
          length(weight),
          requireNonNull(color, "the colour is null"));
    } else {
      surface.stroke(
          left(x1),
          top(y1),
          left(x2),
          top(y2),
          length(weight),
          requireNonNull(color, "the colour is null"));
    }
  }

  @Override
  public void ring(double centerX, double centerY, double radius, double weight, Rgb color) {
    surface.ring(
        left(centerX),
        top(centerY),
        length(radius),
        length(weight),
        requireNonNull(color, "the colour is null"));
  }

  @Override
  public void text(String text, double x, double baseline, double size, Align align, Rgb color) {
    GlyphLine line = typesetter.apply(text);
    if (!line.isEmpty()) {
      surface.text(
          line,
          left(x),
          top(baseline),
          length(size),
          align,
          requireNonNull(color, "the colour is null"));
    }
  }

  @Override
  public double widthOf(String text) {
    return typesetter.apply(text).width();
  }

  private double left(double x) {
    return view.x() + (checked(x) - view.firstColumn()) * view.cell();
  }

  private double top(double y) {
    return view.y() + (checked(y) - view.firstRow()) * view.cell();
  }

  private double length(double cells) {
    if (cells < 0) {
      throw new IllegalArgumentException("a length cannot be " + cells);
    }
    return checked(cells) * view.cell();
  }

  // A file with such a number would not open.
  private static double checked(double cells) {
    if (!(Math.abs(cells) < 100_000)) {
      throw new IllegalArgumentException(cells + " cells is far outside any drawing");
    }
    return cells;
  }
}
