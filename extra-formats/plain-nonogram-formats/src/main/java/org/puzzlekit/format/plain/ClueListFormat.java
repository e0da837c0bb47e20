package org.puzzlekit.format.plain;

import java.io.IOException;
import java.io.InputStream;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.model.nonogram.Nonogram;

/**
 * Nonograms that are just lists of clues: as two blocks of lines, as JSON, or as INI. Read only.
 */
public final class ClueListFormat implements ReadableFormat {
  private static final FormatInfo INFO =
      FormatInfo.builder("clue-list", "Nonogram clue lists")
          .neverCertain()
          .sharedExtensions("txt", "json")
          .kinds(Nonogram.KIND)
          .build();

  /** For the service loader. */
  public ClueListFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    return ClueListDetector.detect(probe);
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    ClueListReader.read(in, context);
  }
}
