package org.puzzlekit.format.exolve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;

/** Exolve's text, which independent setters put into their web pages. */
public final class ExolveFormat implements ReadableFormat, WritableFormat {
  static final String ID = "exolve";

  private static final FormatInfo INFO =
      FormatInfo.builder(ID, "Exolve")
          .extensions("exolve")
          .kinds(Crossword.KIND)
          .holds(ExolveReader.KEYS.fields())
          .holds(
              Metadata.MARKUP,
              CrosswordFeatures.SOLUTION,
              CrosswordFeatures.PARTIAL_SOLUTION,
              CrosswordFeatures.REBUS,
              CrosswordFeatures.CIRCLES,
              CrosswordFeatures.CELL_COLORS,
              CrosswordFeatures.BARS,
              CrosswordFeatures.GIVEN_LETTERS,
              CrosswordFeatures.LINKED_CLUES,
              CrosswordFeatures.CLUE_MARKUP,
              CrosswordFeatures.HIDDEN_ENUMERATIONS,
              CrosswordFeatures.EXPLANATIONS,
              CrosswordFeatures.DIAGRAMLESS)
          .build();

  /** For the service loader. */
  public ExolveFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    return ExolveBlocks.detect(probe);
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    for (ExolveBlocks.Block block : ExolveBlocks.read(in, context)) {
      context.acceptMember(block.text().length(), own -> own.accept(ExolveReader.read(block, own)));
    }
  }

  @Override
  public boolean readsBundles() {
    return true;
  }

  @Override
  public boolean holds(Feature feature, Puzzle puzzle) {
    return INFO.features().contains(feature)
        || (feature.equals(CrosswordFeatures.BORDER_BARS)
            && ExolveGridWriter.holdsAllBars(((Crossword) puzzle).grid()))
        || (!puzzle.metadata().features().contains(feature)
            && ExolveExtras.currentIn((Crossword) puzzle).isPresent());
  }

  @Override
  public void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    Optional<String> source =
        ExolveExtras.currentIn((Crossword) puzzle)
            .map(extras -> extras.sourceWith(puzzle.metadata(), context));
    out.write(
        (source.isPresent() ? source.get() : ExolveWriter.write((Crossword) puzzle, context))
            .getBytes(UTF_8));
  }
}
