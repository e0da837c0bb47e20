package org.puzzlekit.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.api.kind.Canvas;
import org.puzzlekit.api.kind.DrawOptions;
import org.puzzlekit.api.kind.Drawing;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Rgb;

/** Notes what a drawing paints, and fails a test if any of it lies outside the drawing. */
final class RecordingCanvas implements Canvas {
  private static final double OVERHANG = 0.1001;

  private final Drawing drawing;
  private final List<String> shapes = new ArrayList<>();
  private final List<String> outside = new ArrayList<>();

  private RecordingCanvas(Drawing drawing) {
    this.drawing = drawing;
  }

  /** Gets a drawing as a format does. */
  static Drawing draw(PuzzleKit kit, Puzzle puzzle, boolean solution) throws IOException {
    List<Drawing> drawn = new ArrayList<>();
    kit.encode(
        puzzle,
        new WritableFormat() {
          @Override
          public FormatInfo info() {
            return FormatInfo.builder("contract", "Contract")
                .extensions("contract")
                .drawsAnyKind()
                .build();
          }

          @Override
          public void write(Puzzle written, OutputStream out, Context context) throws IOException {
            drawn.add(
                context.kinds().draw(written, DrawOptions.DEFAULT.withSolution(solution), context));
          }
        });
    return drawn.get(0);
  }

  static List<String> paint(Drawing drawing) {
    RecordingCanvas canvas = new RecordingCanvas(drawing);
    drawing.paint(canvas);
    assertEquals(
        List.of(),
        canvas.outside,
        "the shapes outside the " + drawing.columns() + "x" + drawing.rows() + " cells");
    return canvas.shapes;
  }

  @Override
  public Area visible() {
    return new Area(0, 0, drawing.columns(), drawing.rows());
  }

  @Override
  public void fill(double x, double y, double width, double height, Rgb color) {
    add("rectangle " + color, x, y, x + width, y + height);
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, double weight, Rgb color) {
    add(
        "line " + color + " " + weight,
        Math.min(x1, x2),
        Math.min(y1, y2),
        Math.max(x1, x2),
        Math.max(y1, y2));
  }

  @Override
  public void ring(double centerX, double centerY, double radius, double weight, Rgb color) {
    add("ring " + color, centerX - radius, centerY - radius, centerX + radius, centerY + radius);
  }

  @Override
  public void text(String text, double x, double baseline, double size, Align align, Rgb color) {
    double width = widthOf(text) * size;
    double left = align == Align.LEFT ? x : align == Align.CENTER ? x - width / 2 : x - width;
    add(
        "text \"" + text + "\" " + color,
        left,
        baseline - size * CAP_HEIGHT,
        left + width,
        baseline);
  }

  @Override
  public double widthOf(String text) {
    return 0.57 * text.codePointCount(0, text.length());
  }

  private void add(String what, double left, double top, double right, double bottom) {
    String shape = what + " from " + List.of(left, top) + " to " + List.of(right, bottom);
    boolean inside =
        -OVERHANG <= left
            && left <= right
            && right <= drawing.columns() + OVERHANG
            && -OVERHANG <= top
            && top <= bottom
            && bottom <= drawing.rows() + OVERHANG;
    (inside ? shapes : outside).add(shape);
  }
}
