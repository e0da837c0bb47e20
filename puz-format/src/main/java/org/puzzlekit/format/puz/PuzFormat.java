package org.puzzlekit.format.puz;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Option;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;

/** Across Lite's binary crossword format. */
public final class PuzFormat implements ReadableFormat, WritableFormat {
  static final String ID = "puz";

  static final Option VERSION =
      Option.choice(
          "version",
          "auto writes 2.0 only for text beyond Windows-1252; 1.3 transliterates it",
          "auto",
          "1.3",
          "2.0");
  static final Option MARKUP =
      Option.choice(
          "markup", "what becomes of italics and other markup", "plain", "quotes", "tags");
  static final Option SHADING =
      Option.choice("shading", "what becomes of shaded and coloured cells", "drop", "circles");
  static final Option PUNCTUATION =
      Option.choice(
          "punctuation",
          "plain writes straight quotes, hyphens and dots, for programs that read Latin-1",
          "keep",
          "plain");
  static final Option HTML =
      Option.choice("html", "how tags and references in clues are read", "text", "parse");

  private static final FormatInfo INFO =
      FormatInfo.builder(ID, "Across Lite")
          .extensions("puz")
          .kinds(Crossword.KIND)
          .holds(
              Metadata.Field.TITLE,
              Metadata.Field.AUTHOR,
              Metadata.Field.COPYRIGHT,
              Metadata.Field.NOTES)
          .holds(
              CrosswordFeatures.SOLUTION,
              CrosswordFeatures.PARTIAL_SOLUTION,
              CrosswordFeatures.LOCKED_SOLUTION,
              CrosswordFeatures.REBUS,
              CrosswordFeatures.CIRCLES,
              CrosswordFeatures.DIAGRAMLESS,
              CrosswordFeatures.PROGRESS,
              CrosswordFeatures.MARKS,
              CrosswordFeatures.TIMER)
          .options(VERSION, MARKUP, SHADING, PUNCTUATION, HTML)
          .build();

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    if (probe.hasAt(Layout.MAGIC_OFFSET, Layout.MAGIC + "\0")) {
      return Confidence.CERTAIN;
    }
    // The NUL keeps texts that mention the magic out; archives outrank anything less than certain.
    for (int offset = Layout.MAGIC_OFFSET; offset < Layout.MAX_PREAMBLE; offset++) {
      if (probe.hasAt(offset, Layout.MAGIC + "\0")) {
        return Confidence.LIKELY;
      }
    }
    return Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    context.accept(PuzReader.read(PuzParser.parse(in.readAllBytes(), context), context));
  }

  @Override
  public void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    out.write(PuzWriter.write((Crossword) puzzle, context).toBytes());
  }

  @Override
  public boolean holds(Feature feature, Puzzle puzzle) {
    if (feature.equals(CrosswordFeatures.UNPLACED_CLUES)
        || feature.equals(CrosswordFeatures.CLUE_HEADINGS)) {
      return ClueOrder.departsOnlyBySurplus((Crossword) puzzle);
    }
    return INFO.features().contains(feature);
  }
}
