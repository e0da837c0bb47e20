package org.puzzlekit.format.xd;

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
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;

/** xd crosswords: versions 3 and 4 and their dialects. */
public final class XdFormat implements ReadableFormat, WritableFormat {
  static final String ID = "xd";

  private static final FormatInfo INFO =
      FormatInfo.builder(ID, "xd")
          .extensions("xd")
          .kinds(Crossword.KIND)
          .holds(
              Metadata.Field.TITLE,
              Metadata.Field.AUTHOR,
              Metadata.Field.EDITOR,
              Metadata.Field.COPYRIGHT,
              Metadata.Field.PUBLISHER,
              Metadata.Field.DATE,
              Metadata.Field.SOURCE,
              Metadata.Field.URL,
              Metadata.Field.IDENTIFIER,
              Metadata.Field.DIFFICULTY,
              Metadata.Field.NOTES,
              Metadata.Field.INSTRUCTIONS,
              Metadata.Field.COMPLETION)
          .holds(
              Metadata.LICENSE,
              Metadata.MARKUP,
              CrosswordFeatures.SOLUTION,
              CrosswordFeatures.PARTIAL_SOLUTION,
              CrosswordFeatures.REBUS,
              CrosswordFeatures.ALTERNATIVES,
              CrosswordFeatures.ABSENT_CELLS,
              CrosswordFeatures.CIRCLES,
              CrosswordFeatures.SHADING,
              CrosswordFeatures.CELL_COLORS,
              CrosswordFeatures.BARS,
              CrosswordFeatures.BORDER_BARS,
              CrosswordFeatures.GIVEN_LETTERS,
              CrosswordFeatures.CLUE_MARKUP,
              CrosswordFeatures.EXPLANATIONS)
          .build();

  /** For {@link java.util.ServiceLoader}. */
  public XdFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    return XdDetector.detect(probe.text());
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    XdReader.read(in, context);
  }

  @Override
  public void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    new XdWriter((Crossword) puzzle, context).write(out);
  }
}
