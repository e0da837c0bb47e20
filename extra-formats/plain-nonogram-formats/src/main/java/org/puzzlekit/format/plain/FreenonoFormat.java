package org.puzzlekit.format.plain;

import java.io.IOException;
import java.io.InputStream;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.toolkit.xml.XmlSniffer;

/** The pictures of the game FreeNono, as XML or in its older text form. Read only. */
public final class FreenonoFormat implements ReadableFormat {
  private static final FormatInfo INFO =
      FormatInfo.builder("freenono", "FreeNono")
          .sharedExtensions("nonogram", "nono")
          .kinds(Nonogram.KIND)
          .build();

  /** For the service loader. */
  public FreenonoFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    if (XmlSniffer.rootName(probe).equals("FreeNono")) {
      return Confidence.CERTAIN;
    }
    return probe.extension().equals("nono") && FreenonoReader.isOlderForm(probe.text())
        ? Confidence.LIKELY
        : Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    FreenonoReader.read(in, context);
  }

  @Override
  public boolean readsBundles() {
    return true;
  }
}
