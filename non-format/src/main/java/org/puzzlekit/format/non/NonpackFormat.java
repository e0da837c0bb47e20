package org.puzzlekit.format.non;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.puzzlekit.api.BundleFormat;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.nonogram.Nonogram;

/** Any number of .non texts, with a line of four equals signs between them. */
public final class NonpackFormat implements ReadableFormat, BundleFormat<byte[]> {
  static final String ID = "nonpack";
  static final String DIVIDER = "====";

  private static final FormatInfo INFO =
      NonFormat.describe(ID, "Bundle of .non nonograms").extensions("nonpack", "nonopack").build();

  /** For the service loader. */
  public NonpackFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    // Only its name tells a bundle of one from a .non file.
    boolean named = INFO.extensions().contains(probe.extension());
    if (!named && !probe.text().contains(DIVIDER)) {
      return Confidence.NONE;
    }
    NonDetector detector = new NonDetector(probe);
    return named || detector.isBundle() ? detector.confidence() : Confidence.NONE;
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
  public byte[] prepare(Puzzle puzzle, Context context) throws IOException {
    return new NonWriter((Nonogram) puzzle, context).write();
  }

  @Override
  public Appender<byte[]> open(OutputStream out, Context context) {
    return Appender.joining(out, "", DIVIDER + "\n", "");
  }
}
