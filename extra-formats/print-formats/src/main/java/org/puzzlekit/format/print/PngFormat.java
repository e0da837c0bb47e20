package org.puzzlekit.format.print;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.format.print.image.PngWriter;
import org.puzzlekit.format.print.options.PrintOptions;
import org.puzzlekit.format.print.pixelart.PixelArt;
import org.puzzlekit.format.print.pixelart.Pixels;
import org.puzzlekit.format.print.pixelart.PngReader;
import org.puzzlekit.model.Puzzle;

/** Writes a picture of the grid, and reads pixel art as a nonogram. */
public final class PngFormat implements ReadableFormat, WritableFormat {

  private static final FormatInfo INFO =
      Renderings.describe("png", "PNG picture of the grid, or pixel art")
          .sharedExtensions("png")
          .options(PrintOptions.FONT, PrintOptions.SYSTEM_FONTS, PrintOptions.CLUES)
          .build();

  /** For the service loader. */
  public PngFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    // Collections are full of thumbnails and logos that nobody meant as puzzles.
    return probe.isNamedDirectly() && probe.hasAt(0, PngReader.SIGNATURE)
        ? Confidence.CERTAIN
        : Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    context.accept(PixelArt.toNonogram(Pixels.of(PngReader.read(in, context)), context));
  }

  @Override
  public void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    PngWriter.write(puzzle, out, context);
  }
}
