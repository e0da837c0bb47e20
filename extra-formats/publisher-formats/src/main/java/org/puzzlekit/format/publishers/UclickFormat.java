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
import org.puzzlekit.toolkit.xml.XmlSniffer;

/** The XML and JSON of Universal's Uclick syndicate. Read only. */
public final class UclickFormat implements ReadableFormat {
  private static final FormatInfo INFO =
      FormatInfo.builder("uclick", "Uclick XML and JSON")
          .sharedExtensions("xml", "json")
          .kinds(Crossword.KIND)
          .build();

  /** For the service loader. */
  public UclickFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    boolean fits =
        JsonSniffer.hasTopLevel(probe, "AllAnswer")
            || (XmlSniffer.rootName(probe).startsWith("crossword")
                && probe.text().contains("AllAnswer"));
    return fits ? Confidence.CERTAIN : Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    UclickReader.read(in, context);
  }
}
