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

/** The JSON of XWord Info, in which the New York Times archive is kept. Read only. */
public final class XwordinfoFormat implements ReadableFormat {
  private static final FormatInfo INFO =
      FormatInfo.builder("xwordinfo", "XWord Info JSON")
          .sharedExtensions("json")
          .kinds(Crossword.KIND)
          .build();

  /** For the service loader. */
  public XwordinfoFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    // A download that broke off may have only the first key.
    return JsonSniffer.hasTopLevel(probe, "gridnums", "clues")
            || JsonSniffer.hasTopLevel(probe, "acrossmap")
        ? Confidence.CERTAIN
        : Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    XwordinfoReader.read(in, context);
  }
}
