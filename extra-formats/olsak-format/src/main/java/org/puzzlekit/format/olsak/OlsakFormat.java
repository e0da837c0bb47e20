package org.puzzlekit.format.olsak;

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
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.NonogramFeatures;

/** One nonogram as a colour table and two sections of clues, each opened by a colon. */
public final class OlsakFormat implements ReadableFormat, WritableFormat {
  static final String ID = "olsak";

  // Parser generators and algebra systems use .g too.
  private static final FormatInfo INFO =
      FormatInfo.builder(ID, "Olšák nonogram (.g)")
          .neverCertain()
          .sharedExtensions("g")
          .kinds(Nonogram.KIND)
          .holds(
              NonogramFeatures.COLORS,
              NonogramFeatures.INK_COLOR,
              NonogramFeatures.BACKGROUND_COLOR)
          .build();

  /** For the service loader. */
  public OlsakFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    return OlsakDetector.confidence(probe);
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    new OlsakReader(in, context).read();
  }

  @Override
  public void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    out.write(new OlsakWriter((Nonogram) puzzle, context).write());
  }
}
