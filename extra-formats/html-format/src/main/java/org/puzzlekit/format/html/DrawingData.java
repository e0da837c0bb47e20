package org.puzzlekit.format.html;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.kind.Canvas;
import org.puzzlekit.api.kind.DrawOptions;
import org.puzzlekit.api.kind.Drawing;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;

/** Any other kind for the player: its drawing as the elements of an SVG, and its lists. */
final class DrawingData implements Canvas {
  // The browser chooses the font, so this is a guess that errs on the wide side.
  private static final double EMS_PER_COLUMN = 0.68;

  private final Area area;
  private final List<Members> shapes = new ArrayList<>();

  private DrawingData(Drawing drawing) {
    area = new Area(0, 0, drawing.columns(), drawing.rows());
  }

  static Members of(Puzzle puzzle, Context context) throws FormatException {
    Drawing drawing = context.kinds().draw(puzzle, DrawOptions.DEFAULT, context);
    DrawingData canvas = new DrawingData(drawing);
    drawing.paint(canvas);
    Metadata metadata = puzzle.metadata();
    return new Members()
        .put("kind", "drawing")
        .put("width", drawing.columns())
        .put("height", drawing.rows())
        .put("cellPixels", drawing.cellPixels())
        .putTexts(
            "notes",
            Text.of(drawing.subtitle()),
            metadata.get(Metadata.Field.INSTRUCTIONS),
            drawing.notesAreSpoilers() ? Text.EMPTY : metadata.get(Metadata.Field.NOTES))
        .putTexts("afterwards")
        .put("shapes", canvas.shapes)
        .put(
            "lists",
            drawing.lists().stream()
                .map(
                    list ->
                        new Members()
                            .put("heading", list.heading())
                            .put(
                                "clues",
                                list.items().stream()
                                    .map(
                                        item ->
                                            new Members()
                                                .put("label", item.label())
                                                .put("text", item.text()))
                                    .toList()))
                .toList());
  }

  @Override
  public Area visible() {
    return area;
  }

  @Override
  public void fill(double x, double y, double width, double height, Rgb color) {
    // Smoothing would leave hairlines between neighbouring cells.
    add("rect", "x y width height", x, y, width, height)
        .put("fill", color)
        .put("shape-rendering", "crispEdges");
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, double weight, Rgb color) {
    add("line", "x1 y1 x2 y2 stroke-width", x1, y1, x2, y2, weight)
        .put("stroke", color)
        .put("stroke-linecap", "square");
  }

  @Override
  public void ring(double centerX, double centerY, double radius, double weight, Rgb color) {
    add("circle", "cx cy r stroke-width", centerX, centerY, radius, weight)
        .put("stroke", color)
        .put("fill", "none");
  }

  @Override
  public void text(String text, double x, double baseline, double size, Align align, Rgb color) {
    add("text", "x y font-size", x, baseline, size)
        .put("fill", color)
        .put("content", text)
        .put(
            "text-anchor", align == Align.LEFT ? "start" : align == Align.RIGHT ? "end" : "middle");
  }

  @Override
  public double widthOf(String text) {
    return EMS_PER_COLUMN * Screen.widthOf(text);
  }

  /** Lengths are in hundredths of a cell, since browsers round tiny font sizes. */
  private Members add(String element, String names, double... lengths) {
    Members shape = new Members().put("element", element);
    List<String> keys = Splitter.on(' ').splitToList(names);
    for (int i = 0; i < lengths.length; i++) {
      shape.put(keys.get(i), Double.toString(Math.round(lengths[i] * 1000) / 10.0));
    }
    shapes.add(shape);
    return shape;
  }
}
