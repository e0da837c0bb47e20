package org.puzzlekit.format.publishers;

import java.io.IOException;
import java.io.InputStream;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.toolkit.json.JsonSniffer;

/** The JSON of Amuse Labs' PuzzleMe player. Read only. */
public final class AmuseFormat implements ReadableFormat {
  private static final FormatInfo INFO =
      FormatInfo.builder("amuse", "PuzzleMe JSON")
          .sharedExtensions("json")
          .kinds(Crossword.KIND)
          .build();

  /** For the service loader. */
  public AmuseFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    boolean fits =
        JsonSniffer.hasTopLevel(probe, "placedWords", "box")
            || (!probe.isComplete() && JsonSniffer.hasTopLevel(probe, "puzzleType", "w", "h"))
            || (JsonSniffer.hasTopLevel(probe, "data") && probe.text().contains("\"amuse_data\""));
    return fits ? Confidence.CERTAIN : Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    AmuseReader.read(in, context);
  }
}
