package org.puzzlekit.format.print.surface;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.kind.DrawOptions;
import org.puzzlekit.api.kind.Drawing;
import org.puzzlekit.format.print.options.PrintOptions;
import org.puzzlekit.format.print.text.GlyphLine;
import org.puzzlekit.format.print.text.Typesetter;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Rgb;

/** A kind's drawing of a puzzle, ready to be painted on any surface at any size. */
public final class Diagram {
  /** The most cells, clue margins included: room for a busy 512x512 nonogram. */
  private static final int MAX_CELLS = 640_000;

  private static final int MAX_SIDE = 4096;
  private static final Rgb GREY_BLOCK = new Rgb(0x999999);

  private final Drawing drawing;
  private final Typesetter typesetter;
  private final Map<String, GlyphLine> texts = new HashMap<>();

  private Diagram(Drawing drawing, Typesetter typesetter) {
    this.drawing = drawing;
    this.typesetter = typesetter;
  }

  /**
   * The puzzle under the options {@code solution} and {@code blocks}.
   *
   * @throws FormatException if its kind cannot be drawn, or it is too large to draw legibly
   */
  public static Diagram of(Puzzle puzzle, Typesetter typesetter, Context context)
      throws FormatException {
    return of(
        puzzle,
        DrawOptions.DEFAULT.withSolution(
            Boolean.parseBoolean(context.option(PrintOptions.SOLUTION))),
        typesetter,
        context);
  }

  /** The solution, as it stands at the back of a booklet. */
  public static Diagram ofSmallSolution(Puzzle puzzle, Typesetter typesetter, Context context)
      throws FormatException {
    return of(puzzle, DrawOptions.DEFAULT.withSolution(true).withSmall(true), typesetter, context);
  }

  private static Diagram of(
      Puzzle puzzle, DrawOptions wanted, Typesetter typesetter, Context context)
      throws FormatException {
    DrawOptions options =
        wanted.withBlockColor(
            context.option(PrintOptions.BLOCKS).equals("grey") ? GREY_BLOCK : Rgb.BLACK);
    Drawing drawing = context.kinds().draw(puzzle, options, context);
    int columns = drawing.columns();
    int rows = drawing.rows();
    if ((long) columns * rows > MAX_CELLS || Math.max(columns, rows) > MAX_SIDE) {
      throw FormatException.refused(
          String.format(
              Locale.ROOT,
              "the drawing would be %dx%d cells; it can have %d in all and %d a side",
              columns,
              rows,
              MAX_CELLS,
              MAX_SIDE));
    }
    return new Diagram(drawing, typesetter);
  }

  public Drawing drawing() {
    return drawing;
  }

  public int columns() {
    return drawing.columns();
  }

  public int rows() {
    return drawing.rows();
  }

  /** Paints at least the cells in view. A kind may paint the others too. */
  public void draw(Surface surface, View view) {
    drawing.paint(
        new ScaledCanvas(surface, view, text -> texts.computeIfAbsent(text, typesetter::plain)));
  }
}
