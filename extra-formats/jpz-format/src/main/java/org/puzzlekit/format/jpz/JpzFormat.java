package org.puzzlekit.format.jpz;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Option;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.api.support.ZippedFile;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;

/** jpz crosswords, and the same XML as Crossword Compiler exports it. */
public final class JpzFormat implements ReadableFormat, WritableFormat {
  static final String ID = "jpz";

  private static final Option CONTAINER =
      Option.choice("container", "write bare XML, or a zip that holds it", "xml", "zip");
  private static final FormatInfo INFO =
      FormatInfo.builder(ID, "Crossword Compiler XML")
          .extensions("jpz")
          .sharedExtensions("xml")
          .kinds(Crossword.KIND)
          .options(CONTAINER)
          .holds(JpzMetadata.KEYS.fields())
          .holds(
              CrosswordFeatures.SOLUTION,
              CrosswordFeatures.PARTIAL_SOLUTION,
              CrosswordFeatures.REBUS,
              CrosswordFeatures.ABSENT_CELLS,
              CrosswordFeatures.CIRCLES,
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
              CrosswordFeatures.PROGRESS,
              CrosswordFeatures.MARKS,
              CrosswordFeatures.LINKED_CLUES,
              CrosswordFeatures.TIMER)
          .build();

  /** For {@link java.util.ServiceLoader}. */
  public JpzFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    return JpzDetector.detect(probe);
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    context.accept(JpzReader.read(ZippedFile.open(in, context), context));
  }

  @Override
  public void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    byte[] xml = JpzWriter.write((Crossword) puzzle, context);
    out.write(context.option(CONTAINER).equals("zip") ? ZippedFile.zip("puzzle.xml", xml) : xml);
  }

  @Override
  public List<String> extensionsFor(Context context) {
    return context.option(CONTAINER).equals("zip") ? List.of("jpz") : INFO.extensions();
  }

  @Override
  public boolean holds(Feature feature, Puzzle puzzle) {
    return feature.equals(Metadata.MARKUP)
        ? JpzMetadata.holdsMarkupOf(puzzle.metadata())
        : INFO.features().contains(feature);
  }
}
