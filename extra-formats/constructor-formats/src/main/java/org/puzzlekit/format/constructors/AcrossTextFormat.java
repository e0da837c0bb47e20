package org.puzzlekit.format.constructors;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import org.puzzlekit.api.text.PlainText;
import org.puzzlekit.api.text.TitleLines;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;

/** The text form of Across Lite, which is the usual way to type a crossword. */
public final class AcrossTextFormat implements ReadableFormat, WritableFormat {
  private static final FormatInfo INFO =
      FormatInfo.builder("across-text", "Across Lite text")
          .sharedExtensions("txt")
          .kinds(Crossword.KIND)
          .options(PlainText.MARKUP, PlainText.PUNCTUATION)
          .holds(
              Metadata.Field.TITLE,
              Metadata.Field.AUTHOR,
              Metadata.Field.COPYRIGHT,
              Metadata.Field.NOTES)
          .holds(
              CrosswordFeatures.SOLUTION,
              CrosswordFeatures.PARTIAL_SOLUTION,
              CrosswordFeatures.REBUS,
              CrosswordFeatures.CIRCLES,
              CrosswordFeatures.DIAGRAMLESS)
          .build();

  /** For the service loader. */
  public AcrossTextFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    if (TitleLines.skip(probe.text(), AcrossTextSections::isFirstLine) >= 0) {
      return Confidence.CERTAIN;
    }
    // The reader then says which line is missing.
    boolean tagged =
        probe.isNamedDirectly()
            && probe.text().contains("<GRID>\n")
            && probe.text().contains("<ACROSS>\n");
    return tagged ? Confidence.POSSIBLE : Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    AcrossTextReader.read(in, context);
  }

  @Override
  public void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    out.write(AcrossTextWriter.write((Crossword) puzzle, context).getBytes(UTF_8));
  }
}
