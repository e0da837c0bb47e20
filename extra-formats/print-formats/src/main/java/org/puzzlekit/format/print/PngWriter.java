package org.puzzlekit.format.print;

import java.awt.Graphics2D;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.puzzlekit.api.Context;
import org.puzzlekit.model.Puzzle;

/** Writes a diagram as PNG. */
final class PngWriter {
  private static final int MARGIN = 4;
  // Cells shrink to keep a picture within this, until their numbers would be illegible.
  private static final double USUAL_PIXELS = 16e6;
  private static final int LEAST_CELL = 12;

  private PngWriter() {}

  static void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    Typesetter typesetter = Typesetter.withOwnFonts(context);
    Diagram diagram = Diagram.of(puzzle, typesetter, context);
    int fitting = (int) Math.sqrt(USUAL_PIXELS / diagram.columns() / diagram.rows());
    int cell = Math.max(LEAST_CELL, Math.min(diagram.cellPixels(), fitting));
    RenderedImage image =
        new BandedImage(
            diagram.columns() * cell + 2 * MARGIN,
            diagram.rows() * cell + 2 * MARGIN,
            (graphics, top, bottom) -> paint(diagram, cell, graphics, top, bottom));
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(image);
    } finally {
      writer.dispose();
    }
    typesetter.reportMissing();
  }

  private static void paint(Diagram diagram, int cell, Graphics2D graphics, int top, int bottom) {
    // A row more on each side covers whatever overhangs into the band.
    int firstRow = Math.max(0, (top - MARGIN) / cell - 1);
    int endRow = Math.min(diagram.rows(), (bottom - MARGIN) / cell + 2);
    View view =
        new View(MARGIN, MARGIN + firstRow * cell, cell, 0, firstRow, diagram.columns(), endRow);
    diagram.draw(new RasterCanvas(graphics), view);
  }
}
