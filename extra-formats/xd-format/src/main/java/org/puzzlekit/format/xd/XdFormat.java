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
import org.puzzlekit.format.xd.read.XdReader;
import org.puzzlekit.format.xd.syntax.XdExtras;
import org.puzzlekit.format.xd.syntax.XdHeader;
import org.puzzlekit.format.xd.write.ClueWriter;
import org.puzzlekit.format.xd.write.XdWriter;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;

/** xd crosswords: versions 3 and 4 and their dialects. */
public final class XdFormat implements ReadableFormat, WritableFormat {
  private static final FormatInfo INFO =
      FormatInfo.builder(XdExtras.FORMAT_ID, "xd")
          .neverCertain()
          .extensions("xd")
          .kinds(Crossword.KIND)
          .options(XdWriter.CIRCLES)
          .holds(XdHeader.KEYS.fields())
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
              CrosswordFeatures.DOWN_ANSWERS,
              CrosswordFeatures.LINKED_CLUES,
              CrosswordFeatures.REFERENCES,
              CrosswordFeatures.HINTS,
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
  public boolean holds(Feature feature, Puzzle puzzle) {
    return INFO.features().contains(feature)
        || (feature.equals(CrosswordFeatures.FREE_ENTRIES)
            && ClueWriter.canNameAllEntries((Crossword) puzzle));
  }

  @Override
  public void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    new XdWriter((Crossword) puzzle, context).write(out);
  }
}
