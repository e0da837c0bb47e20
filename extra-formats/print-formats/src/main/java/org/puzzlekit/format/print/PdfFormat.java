package org.puzzlekit.format.print;

import java.io.IOException;
import java.io.OutputStream;
import org.puzzlekit.api.BundleFormat;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.format.print.options.PrintOptions;
import org.puzzlekit.format.print.pdf.PdfBooklet;
import org.puzzlekit.format.print.pdf.PreparedPuzzle;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.CrosswordFeatures;

/** Pages to print: one puzzle, or a booklet of many. Write-only. */
public final class PdfFormat implements BundleFormat<Object> {
  private static final FormatInfo INFO =
      Renderings.describe("pdf", "PDF pages to print")
          .extensions("pdf")
          .options(
              PrintOptions.PAPER,
              PrintOptions.FIT,
              PrintOptions.TYPE_SIZE,
              PrintOptions.ANSWERS,
              PrintOptions.TITLE,
              PrintOptions.SHARE,
              PrintOptions.FONT,
              PrintOptions.SYSTEM_FONTS)
          .holds(
              Metadata.Field.TITLE,
              Metadata.Field.AUTHOR,
              Metadata.Field.EDITOR,
              Metadata.Field.COPYRIGHT,
              Metadata.Field.PUBLISHER,
              Metadata.Field.DATE,
              Metadata.Field.INSTRUCTIONS)
          .holds(
              Metadata.LICENSE,
              Metadata.MARKUP,
              CrosswordFeatures.CLUE_HEADINGS,
              CrosswordFeatures.CLUE_ORDER,
              CrosswordFeatures.CLUE_MARKUP,
              CrosswordFeatures.ENUMERATIONS)
          .build();

  /** For the service loader. */
  public PdfFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Object prepare(Puzzle puzzle, Context context) throws IOException {
    return new PreparedPuzzle(puzzle, context);
  }

  @Override
  public Appender<Object> open(OutputStream out, Context context) throws IOException {
    return PdfBooklet.open(out, context);
  }
}
