package org.puzzlekit.format.constructors;

import java.io.IOException;
import java.io.InputStream;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.toolkit.xml.XmlSniffer;

/** The XML that the CrossFire editor saves. Read only. */
public final class CrossfireFormat implements ReadableFormat {
  private static final FormatInfo INFO =
      FormatInfo.builder("crossfire", "CrossFire").extensions("cfp").kinds(Crossword.KIND).build();

  /** For the service loader. */
  public CrossfireFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    return XmlSniffer.rootName(probe).equals("CROSSFIRE") ? Confidence.CERTAIN : Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    CrossfireReader.read(in, context);
  }
}
