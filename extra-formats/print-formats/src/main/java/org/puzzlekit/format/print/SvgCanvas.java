package org.puzzlekit.format.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.puzzlekit.api.Context;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;

/** Writes a diagram as SVG. Its text stays text, which the viewer draws in a font of its own. */
final class SvgCanvas implements Surface {
  private static final int MARGIN = 4;
  private static final String FONTS =
      "'DejaVu Sans Condensed', Helvetica, Arial, 'Liberation Sans', sans-serif";

  private final Writer out;

  private SvgCanvas(Writer out) {
    this.out = out;
  }

  static void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    Typesetter typesetter = Typesetter.withViewersFonts(context);
    Diagram diagram = Diagram.of(puzzle, typesetter, context);
    int cell = diagram.cellPixels();
    int width = diagram.columns() * cell + 2 * MARGIN;
    int height = diagram.rows() * cell + 2 * MARGIN;
    SvgCanvas surface = new SvgCanvas(new BufferedWriter(new OutputStreamWriter(out, UTF_8)));
    surface.emit("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    surface.emit(
        "<svg xmlns=\"http://www.w3.org/2000/svg\""
            + attribute("width", width)
            + attribute("height", height)
            + (" viewBox=\"0 0 " + width + " " + height + "\"")
            + (" font-family=\"" + FONTS + "\" text-anchor=\"middle\">"));
    if (!puzzle.metadata().title().isEmpty()) {
      surface.emit(
          "<title>" + escaped(typesetter.set(Text.of(puzzle.metadata().title()))) + "</title>");
    }
    surface.fill(0, 0, width, height, Rgb.WHITE);
    // Half a pixel puts a one-pixel line on whole pixels.
    diagram.draw(surface, View.whole(diagram, MARGIN - 0.5, MARGIN - 0.5, cell));
    surface.emit("</svg>");
    surface.out.flush();
    typesetter.reportMissing();
  }

  @Override
  public void fill(double x, double y, double width, double height, Rgb color) {
    emit(
        "<rect"
            + attribute("x", x)
            + attribute("y", y)
            + attribute("width", width)
            + attribute("height", height)
            + filled(color)
            + "/>");
  }

  @Override
  public void ring(double centerX, double centerY, double radius, double weight, Rgb color) {
    emit(
        "<circle"
            + attribute("cx", centerX)
            + attribute("cy", centerY)
            + attribute("r", radius)
            + attribute("stroke-width", weight)
            + (" stroke=\"" + color + "\" fill=\"none\"/>"));
  }

  @Override
  public void text(GlyphLine line, double x, double baseline, double size, Align align, Rgb color) {
    String anchor =
        switch (align) {
          case LEFT -> " text-anchor=\"start\"";
          case CENTER -> "";
          case RIGHT -> " text-anchor=\"end\"";
        };
    // A rebus is sized to fill its cell, and would overflow in a wider font.
    String length =
        line.glyphs().size() > 2
            ? attribute("textLength", line.width() * size) + " lengthAdjust=\"spacingAndGlyphs\""
            : "";
    emit(
        "<text"
            + attribute("x", x)
            + attribute("y", baseline)
            + attribute("font-size", size)
            + anchor
            + length
            + filled(color)
            + (">" + escaped(line) + "</text>"));
  }

  private static String attribute(String name, double value) {
    return " " + name + "=\"" + Decimals.of(Math.round(value * 10) / 10.0) + "\"";
  }

  private static String filled(Rgb color) {
    return color.equals(Rgb.BLACK) ? "" : " fill=\"" + color + "\"";
  }

  // The typesetter has already replaced the characters that XML forbids.
  private static String escaped(GlyphLine line) {
    return line.text().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private void emit(String element) {
    try {
      out.append(element).append('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
