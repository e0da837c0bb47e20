package org.puzzlekit.format.ipuz;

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

/** ipuz crosswords: one JSON object a file. */
public final class IpuzFormat implements ReadableFormat, WritableFormat {
  static final String ID = "ipuz";

  private static final FormatInfo INFO =
      FormatInfo.builder(ID, "ipuz")
          .extensions("ipuz")
          .sharedExtensions("json")
          .kinds(Crossword.KIND)
          .defaultTarget()
          .holds(IpuzMetadata.KEYS.fields())
          .holds(
              Metadata.LICENSE,
              Metadata.MARKUP,
              CrosswordFeatures.DOWN_ANSWERS,
              CrosswordFeatures.LINKED_CLUES,
              CrosswordFeatures.REFERENCES,
              CrosswordFeatures.HINTS,
              CrosswordFeatures.HIDDEN_ENUMERATIONS,
              CrosswordFeatures.SOLUTION,
              CrosswordFeatures.PARTIAL_SOLUTION,
              CrosswordFeatures.REBUS,
              CrosswordFeatures.ALTERNATIVES,
              CrosswordFeatures.ABSENT_CELLS,
              CrosswordFeatures.CIRCLES,
              CrosswordFeatures.SHADING,
              CrosswordFeatures.CELL_COLORS,
              CrosswordFeatures.TEXT_COLORS,
              CrosswordFeatures.BARS,
              CrosswordFeatures.BORDER_BARS,
              CrosswordFeatures.CAPTIONS,
              CrosswordFeatures.GIVEN_LETTERS,
              CrosswordFeatures.CUSTOM_LABELS,
              CrosswordFeatures.CODED_LABELS,
              CrosswordFeatures.ACROSTIC,
              CrosswordFeatures.FREE_ENTRIES,
              CrosswordFeatures.UNPLACED_CLUES,
              CrosswordFeatures.CLUE_HEADINGS,
              CrosswordFeatures.CLUE_ORDER,
              CrosswordFeatures.CLUE_MARKUP,
              CrosswordFeatures.ENUMERATIONS,
              CrosswordFeatures.EXPLANATIONS,
              CrosswordFeatures.DIAGRAMLESS,
              CrosswordFeatures.PROGRESS)
          .build();

  /** For {@link java.util.ServiceLoader}. */
  public IpuzFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    return IpuzDetector.detect(probe);
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    context.accept(IpuzReader.read(in, context));
  }

  @Override
  public void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    IpuzWriter.write((Crossword) puzzle, out, context);
  }
}
