package org.puzzlekit.format.print.image;

import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.puzzlekit.api.Context;
import org.puzzlekit.format.print.layout.PictureLayout;
import org.puzzlekit.format.print.surface.Diagram;
import org.puzzlekit.format.print.text.Typesetter;
import org.puzzlekit.model.Puzzle;

/** Writes a diagram as PNG. */
public final class PngWriter {

  // Cells shrink to keep a picture within this, until their numbers would be illegible.
  private static final double USUAL_PIXELS = 16e6;
  private static final int LEAST_CELL = 12;

  private PngWriter() {}

  public static void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    Typesetter typesetter = Typesetter.withOwnFonts(context);
    Diagram diagram = Diagram.of(puzzle, typesetter, context);
    int fitting = (int) Math.sqrt(USUAL_PIXELS / diagram.columns() / diagram.rows());
    int cell = Math.min(diagram.drawing().cellPixels(), Math.max(LEAST_CELL, fitting));
    PictureLayout layout = new PictureLayout(diagram, cell, typesetter, context);
    RenderedImage image =
        new BandedImage(
            layout.width(),
            layout.height(),
            (graphics, top, bottom) -> layout.draw(new RasterSurface(graphics), top, bottom, 0));
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(image);
    } finally {
      writer.dispose();
    }
    typesetter.reportMissing();
  }
}
