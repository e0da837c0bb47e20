package org.puzzlekit.format.print.pdf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.zip.DeflaterOutputStream;
import org.puzzlekit.api.kind.Canvas;
import org.puzzlekit.format.print.surface.Decimals;
import org.puzzlekit.format.print.surface.Pages;
import org.puzzlekit.format.print.surface.Paper;
import org.puzzlekit.format.print.surface.Surface;
import org.puzzlekit.format.print.text.FontFace;
import org.puzzlekit.format.print.text.Glyph;
import org.puzzlekit.format.print.text.GlyphLine;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text.Style;

/**
 * Collects one page's drawing operators. It needs no document, so pages are made in parallel; text
 * is given by glyph number, which stays valid when the booklet later subsets its fonts.
 */
final class PdfSurface implements Pages.Sheet {
  // How far from the ends of a quarter circle its Bézier control points lie, in radii.
  private static final double ARC = 0.5523;
  private static final double SLANT = 0.2;

  private final Paper paper;
  private final Map<FontFace, BitSet> charactersUsed;
  private final StringBuilder operators = new StringBuilder();
  private Rgb fillColor = Rgb.BLACK;

  /** Starts a page, noting each character that it draws in {@code charactersUsed}. */
  PdfSurface(Paper paper, Map<FontFace, BitSet> charactersUsed) {
    this.paper = paper;
    this.charactersUsed = charactersUsed;
  }

  @Override
  public void fill(double x, double y, double width, double height, Rgb color) {
    fillWith(color);
    emit("re f", x, paper.height() - y - height, width, height);
  }

  // Viewers keep thin strokes even on a screen, which they do not for thin rectangles.
  @Override
  public void rule(double x1, double y1, double x2, double y2, double weight, Rgb color) {
    stroke(x1, y1, x2, y2, weight, color);
  }

  @Override
  public void clip(double x, double y, double width, double height, Runnable drawing) {
    Rgb colorOutside = fillColor;
    emit("q");
    emit("re W n", x, paper.height() - y - height, width, height);
    drawing.run();
    emit("Q");
    fillColor = colorOutside;
  }

  @Override
  public void stroke(double x1, double y1, double x2, double y2, double weight, Rgb color) {
    strokeWith(color, weight);
    emit("m", x1, paper.height() - y1);
    emit("l 2 J S", x2, paper.height() - y2);
  }

  @Override
  public void ring(double x, double centerY, double radius, double weight, Rgb color) {
    double y = paper.height() - centerY;
    double arc = ARC * radius;
    strokeWith(color, weight);
    emit("m", x + radius, y);
    emit("c", x + radius, y + arc, x + arc, y + radius, x, y + radius);
    emit("c", x - arc, y + radius, x - radius, y + arc, x - radius, y);
    emit("c", x - radius, y - arc, x - arc, y - radius, x, y - radius);
    emit("c s", x + arc, y - radius, x + radius, y - arc, x + radius, y);
  }

  @Override
  public void text(
      GlyphLine line, double x, double baseline, double size, Canvas.Align align, Rgb color) {

    double left = Surface.leftEdge(align, x, line.width() * size);
    for (GlyphLine run : GlyphLine.runsOf(line.leftToRight())) {
      drawRun(run, left, baseline - run.glyphs().get(0).rise() * size, size, color);
      left += run.width() * size;
    }
  }

  private void drawRun(GlyphLine run, double x, double baseline, double size, Rgb color) {
    Glyph first = run.glyphs().get(0);
    Set<Style> styles = first.styles();
    boolean thickened = first.imitated() && styles.contains(Style.BOLD);
    double slant = first.imitated() && styles.contains(Style.ITALIC) ? SLANT : 0;
    fillWith(color);
    if (!first.face().isTrueType()) {
      drawOutlines(run, x, baseline, size, slant);
      decorate(styles, x, baseline, run.width() * size, size, color);
      return;
    }
    if (thickened) {
      strokeWith(color, size / 30);
    }
    operators.append(thickened ? "BT 2 Tr /" : "BT /").append(first.face().key()).append(' ');
    emit("Tf", size * Glyph.scaleOf(styles));
    emit("Tm <", 1, 0, slant, 1, x, paper.height() - baseline);
    BitSet used = charactersUsed.computeIfAbsent(first.face(), face -> new BitSet());
    for (Glyph glyph : run.glyphs()) {
      used.set(glyph.codePoint());
      operators.append(HexFormat.of().toHexDigits((short) glyph.id()));
    }
    operators.append(thickened ? "> Tj 0 Tr ET\n" : "> Tj ET\n");
    decorate(styles, x, baseline, run.width() * size, size, color);
  }

  /** PDFBox cannot embed a font with PostScript outlines, as many for Chinese and Japanese are. */
  private void drawOutlines(GlyphLine run, double x, double baseline, double size, double slant) {
    double left = x;
    double[] to = new double[6];
    for (Glyph glyph : run.glyphs()) {
      double scale = size * Glyph.scaleOf(glyph.styles());
      AffineTransform place =
          new AffineTransform(scale, 0, -slant * scale, -scale, left, paper.height() - baseline);
      PathIterator path = glyph.face().outline(glyph.id()).getPathIterator(place, size / 400);
      boolean hasShape = !path.isDone();
      for (; !path.isDone(); path.next()) {
        switch (path.currentSegment(to)) {
          case PathIterator.SEG_MOVETO -> emit("m", to[0], to[1]);
          case PathIterator.SEG_LINETO -> emit("l", to[0], to[1]);
          default -> emit("h");
        }
      }
      emit(hasShape ? "f" : "");
      left += glyph.width() * size;
    }
  }

  /** The page's content stream, deflated. It leaves the graphics state as it found it. */
  byte[] content() {
    return deflated("q\n" + operators + "Q\n");
  }

  static byte[] deflated(String operators) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(bytes)) {
      out.write(operators.getBytes(US_ASCII));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  Paper paper() {
    return paper;
  }

  private void fillWith(Rgb color) {
    if (!color.equals(fillColor)) {
      fillColor = color;
      emitColor(color, "g", "rg");
    }
  }

  private void strokeWith(Rgb color, double weight) {
    emitColor(color, "G", "RG");
    emit("w", weight);
  }

  // A grey given as such is printed with black ink alone.
  private void emitColor(Rgb color, String greyOperator, String rgbOperator) {
    int red = color.value() >> 16;
    if (color.value() == red * 0x010101) {
      emit(greyOperator, red / 255.0);
    } else {
      emit(
          rgbOperator,
          red / 255.0,
          (color.value() >> 8 & 0xFF) / 255.0,
          (color.value() & 0xFF) / 255.0);
    }
  }

  private void emit(String operator, double... operands) {
    for (double operand : operands) {
      operators.append(Decimals.of(operand)).append(' ');
    }
    operators.append(operator).append(operator.endsWith("<") ? "" : "\n");
  }
}
