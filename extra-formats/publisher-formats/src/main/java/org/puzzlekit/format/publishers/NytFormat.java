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

/** The New York Times's own JSON, in its present and its older form. Read only. */
public final class NytFormat implements ReadableFormat {
  private static final FormatInfo INFO =
      FormatInfo.builder("nyt", "New York Times JSON")
          .sharedExtensions("json")
          .kinds(Crossword.KIND)
          .build();

  /** For the service loader. */
  public NytFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    // A large picture of the grid may come first, and hide the rest from the probe.
    String text = probe.text();
    boolean fits =
        (JsonSniffer.hasTopLevel(probe, "body") || JsonSniffer.hasTopLevel(probe, "gamePageData"))
            && (text.contains("\"clueLists\"")
                || (!probe.isComplete()
                    && text.contains("\"board\"")
                    && text.contains("data-group")));
    return fits ? Confidence.CERTAIN : Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    NytReader.read(in, context);
  }
}
