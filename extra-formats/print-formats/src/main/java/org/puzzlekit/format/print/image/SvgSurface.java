package org.puzzlekit.format.print.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.stream.Collectors;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.kind.Canvas;
import org.puzzlekit.format.print.layout.PictureLayout;
import org.puzzlekit.format.print.surface.Decimals;
import org.puzzlekit.format.print.surface.Diagram;
import org.puzzlekit.format.print.surface.Surface;
import org.puzzlekit.format.print.text.GlyphLine;
import org.puzzlekit.format.print.text.Typesetter;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;

/** Writes a diagram as SVG. Its text stays text, which the viewer draws in a font of its own. */
public final class SvgSurface implements Surface {

  private static final String FONTS =
      "'DejaVu Sans Condensed', Helvetica, Arial, 'Liberation Sans', sans-serif";

  private final Writer out;

  private SvgSurface(Writer out) {
    this.out = out;
  }

  public static void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    Typesetter typesetter = Typesetter.withViewersFonts(context);
    Diagram diagram = Diagram.of(puzzle, typesetter, context);
    PictureLayout layout =
        new PictureLayout(diagram, diagram.drawing().cellPixels(), typesetter, context);
    int width = layout.width();
    int height = layout.height();
    SvgSurface surface = new SvgSurface(new BufferedWriter(new OutputStreamWriter(out, UTF_8)));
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
    layout.draw(surface, 0, height, 0.5);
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
            // Smoothing would leave hairlines between neighbouring cells.
            + " shape-rendering=\"crispEdges\"/>");
  }

  @Override
  public void stroke(double x1, double y1, double x2, double y2, double weight, Rgb color) {
    emit(
        "<line"
            + attribute("x1", x1)
            + attribute("y1", y1)
            + attribute("x2", x2)
            + attribute("y2", y2)
            + attribute("stroke-width", weight)
            + (" stroke=\"" + color + "\" stroke-linecap=\"square\"/>"));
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
  public void text(
      GlyphLine line, double x, double baseline, double size, Canvas.Align align, Rgb color) {
    if (line.isEmpty()) {
      return;
    }
    String anchor =
        switch (align) {
          case LEFT -> " text-anchor=\"start\"";
          case CENTER -> "";
          case RIGHT -> " text-anchor=\"end\"";
        };
    // A rebus or a clue is sized to fit its place, and would overflow in a wider font.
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
            + (">"
                + (line.rightToLeft()
                    ? "&#x202B;" + withMarkup(line) + "&#x202C;"
                    : withMarkup(line))
                + "</text>"));
  }

  private static String withMarkup(GlyphLine line) {
    StringBuilder text = new StringBuilder();
    for (GlyphLine run : GlyphLine.runsOf(line.glyphs())) {
      String style =
          run.glyphs().get(0).styles().stream()
              .map(SvgSurface::cssOf)
              .collect(Collectors.joining(";"));
      text.append(
          style.isEmpty()
              ? escaped(run)
              : "<tspan style=\"" + style + "\">" + escaped(run) + "</tspan>");
    }
    return text.toString();
  }

  private static String cssOf(Text.Style style) {
    return switch (style) {
      case ITALIC -> "font-style:italic";
      case BOLD -> "font-weight:bold";
      case UNDERLINE -> "text-decoration:underline";
      case STRIKE -> "text-decoration:line-through";
      case SUBSCRIPT -> "font-size:70%;baseline-shift:sub";
      case SUPERSCRIPT -> "font-size:70%;baseline-shift:super";
    };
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
