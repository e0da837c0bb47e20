package org.puzzlekit.format.print;

import java.io.IOException;
import java.io.OutputStream;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.format.print.image.SvgSurface;
import org.puzzlekit.format.print.options.PrintOptions;
import org.puzzlekit.model.Puzzle;

/** The grid as a vector picture. Write-only. */
public final class SvgFormat implements WritableFormat {
  private static final FormatInfo INFO =
      Renderings.describe("svg", "SVG picture of the grid")
          .extensions("svg")
          .options(PrintOptions.CLUES)
          .build();

  /** For the service loader. */
  public SvgFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    SvgSurface.write(puzzle, out, context);
  }
}
