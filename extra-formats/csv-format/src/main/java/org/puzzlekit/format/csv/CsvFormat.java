package org.puzzlekit.format.csv;

import java.io.IOException;
import java.io.OutputStream;
import org.puzzlekit.api.BundleFormat;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;

/** One row for each clue of any number of crosswords. Write-only. */
public final class CsvFormat implements BundleFormat<byte[]> {
  private static final FormatInfo INFO =
      FormatInfo.builder("csv", "Clue spreadsheet")
          .extensions("csv")
          .kinds(Crossword.KIND)
          .rendering()
          .holds(Metadata.Field.TITLE, Metadata.Field.AUTHOR)
          .holds(
              CrosswordFeatures.SOLUTION,
              CrosswordFeatures.REBUS,
              CrosswordFeatures.BARS,
              CrosswordFeatures.ACROSTIC,
              CrosswordFeatures.FREE_ENTRIES,
              CrosswordFeatures.UNPLACED_CLUES)
          .build();

  /** For the service loader. */
  public CsvFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public byte[] prepare(Puzzle puzzle, Context context) throws IOException {
    return new CsvWriter(context).rows((Crossword) puzzle);
  }

  @Override
  public Appender<byte[]> open(OutputStream out, Context context) {
    return Appender.joining(out, CsvWriter.HEADER, "", "");
  }
}
