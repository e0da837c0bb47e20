package org.puzzlekit.format.print.image;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.HashMap;
import java.util.Map;
import org.puzzlekit.api.kind.Canvas;
import org.puzzlekit.format.print.surface.Surface;
import org.puzzlekit.format.print.text.Glyph;
import org.puzzlekit.format.print.text.GlyphLine;
import org.puzzlekit.model.Rgb;

/** Draws pixels. Text is filled outlines, as AWT's own fonts need fontconfig and font files. */
final class RasterSurface implements Surface {
  private final Graphics2D graphics;
  private final Map<Glyph, Shape> outlines = new HashMap<>();

  RasterSurface(Graphics2D graphics) {
    this.graphics = graphics;
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  @Override
  public void fill(double x, double y, double width, double height, Rgb color) {
    // Whole pixels keep lines sharp and of one weight.
    use(color, RenderingHints.VALUE_ANTIALIAS_OFF);
    graphics.fillRect(round(x), round(y), roundUpToOne(width), roundUpToOne(height));
  }

  @Override
  public void rule(double x1, double y1, double x2, double y2, double weight, Rgb color) {
    Surface.super.rule(x1, y1, x2, y2, Math.max(1, round(weight)), color);
  }

  @Override
  public void stroke(double x1, double y1, double x2, double y2, double weight, Rgb color) {
    use(color, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setStroke(new BasicStroke((float) weight));
    graphics.draw(new Line2D.Double(x1, y1, x2, y2));
  }

  @Override
  public void ring(double centerX, double centerY, double radius, double weight, Rgb color) {
    use(color, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setStroke(new BasicStroke((float) weight));
    graphics.draw(new Ellipse2D.Double(centerX - radius, centerY - radius, 2 * radius, 2 * radius));
  }

  @Override
  public void text(
      GlyphLine line, double x, double baseline, double size, Canvas.Align align, Rgb color) {
    double left = Surface.leftEdge(align, x, line.width() * size);
    for (GlyphLine run : GlyphLine.runsOf(line.leftToRight())) {
      Glyph first = run.glyphs().get(0);
      double scale = size * Glyph.scaleOf(first.styles());
      double y = round(baseline - first.rise() * size);
      decorate(first.styles(), left, y, run.width() * size, size, color);
      use(color, RenderingHints.VALUE_ANTIALIAS_ON);
      for (Glyph glyph : run.glyphs()) {
        Shape outline = outlines.computeIfAbsent(glyph, key -> key.face().outline(key.id()));
        graphics.fill(
            new AffineTransform(scale, 0, 0, scale, left, y).createTransformedShape(outline));
        left += glyph.width() * size;
      }
    }
  }

  private void use(Rgb color, Object antialiasing) {
    graphics.setColor(new Color(color.value()));
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, antialiasing);
  }

  /** A thin shape must not vanish. */
  private static int roundUpToOne(double length) {
    return length > 0 ? Math.max(1, round(length)) : 0;
  }

  private static int round(double value) {
    return (int) Math.round(value);
  }
}
