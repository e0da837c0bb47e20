package org.puzzlekit.format.puz;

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
import org.puzzlekit.format.puz.content.ClueOrder;
import org.puzzlekit.format.puz.content.PuzExtras;
import org.puzzlekit.format.puz.content.PuzOptions;
import org.puzzlekit.format.puz.file.PuzLayout;
import org.puzzlekit.format.puz.file.PuzParser;
import org.puzzlekit.format.puz.read.PuzReader;
import org.puzzlekit.format.puz.write.PuzWriter;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;

/** Across Lite's binary crossword format. */
public final class PuzFormat implements ReadableFormat, WritableFormat {
  private static final FormatInfo INFO =
      FormatInfo.builder(PuzExtras.FORMAT_ID, "Across Lite")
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
          .options(
              PuzOptions.VERSION,
              PlainText.MARKUP,
              PuzOptions.SHADING,
              PlainText.PUNCTUATION,
              PuzOptions.HTML)
          .build();

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    // The NUL keeps texts that mention the magic out; archives outrank anything less than certain.
    for (int offset = PuzLayout.MAGIC_OFFSET; offset < PuzLayout.MAX_PREAMBLE; offset++) {
      if (probe.hasAt(offset, PuzLayout.MAGIC + "\0")) {
        return offset == PuzLayout.MAGIC_OFFSET ? Confidence.CERTAIN : Confidence.LIKELY;
      }
    }
    return Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    context.accept(new PuzReader(PuzParser.parse(in.readAllBytes(), context), context).read());
  }

  @Override
  public void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    out.write(new PuzWriter((Crossword) puzzle, context).write().toBytes());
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
