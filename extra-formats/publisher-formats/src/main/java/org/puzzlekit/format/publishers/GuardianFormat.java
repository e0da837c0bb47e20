package org.puzzlekit.format.publishers;

import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.toolkit.json.JsonSniffer;

/** The JSON of the Guardian's crosswords. Read only. */
public final class GuardianFormat implements ReadableFormat {
  private static final FormatInfo INFO =
      FormatInfo.builder("guardian", "Guardian JSON")
          .sharedExtensions("json")
          .kinds(Crossword.KIND)
          .build();

  /** For the service loader. */
  public GuardianFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    boolean fits =
        Stream.of("entries", "crossword", "data")
                .anyMatch(key -> JsonSniffer.hasTopLevel(probe, key))
            && probe.text().contains("\"separatorLocations\"");
    return fits ? Confidence.CERTAIN : Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    GuardianReader.read(in, context);
  }
}
