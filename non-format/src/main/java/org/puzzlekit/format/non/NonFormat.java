package org.puzzlekit.format.non;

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
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.NonogramFeatures;

/** One nonogram as keys and clue lines. A file that turns out to be a bundle is read whole. */
public final class NonFormat implements ReadableFormat, WritableFormat {
  static final String ID = "non";

  static final Option COLORS =
      Option.choice(
          "colors",
          "mark colours by letters, as the format says, or by names, which Nonny needs",
          "letters",
          "names");
  private static final FormatInfo INFO =
      describe(ID, "Nonogram text (.non)").extensions("non").defaultTarget().build();

  /** For the service loader. */
  public NonFormat() {}

  static FormatInfo.Builder describe(String id, String name) {
    return FormatInfo.builder(id, name)
        .neverCertain()
        .kinds(Nonogram.KIND)
        .options(COLORS)
        .holds(MetadataCollector.KEYS.fields())
        .holds(
            Metadata.LICENSE,
            NonogramFeatures.COLORS,
            NonogramFeatures.INK_COLOR,
            NonogramFeatures.GOAL);
  }

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    NonDetector detector = new NonDetector(probe);
    Confidence confidence = detector.confidence();
    return detector.isBundle() && confidence == Confidence.LIKELY
        ? Confidence.POSSIBLE
        : confidence;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    NonReader.read(in, context);
  }

  @Override
  public boolean holds(Feature feature, Puzzle puzzle) {
    return INFO.features().contains(feature) || NonExtras.of(puzzle).keeps(feature);
  }

  @Override
  public void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    out.write(new NonWriter((Nonogram) puzzle, context).write());
  }
}
