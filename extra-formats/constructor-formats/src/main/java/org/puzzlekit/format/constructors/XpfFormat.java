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

/** XPF, the XML of XWord Info, with any number of crosswords in a file. Read only. */
public final class XpfFormat implements ReadableFormat {
  private static final FormatInfo INFO =
      FormatInfo.builder("xpf", "XPF")
          .extensions("xpf")
          .sharedExtensions("xml")
          .kinds(Crossword.KIND)
          .build();

  /** For the service loader. */
  public XpfFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    return probe.text().contains("<Row>") && XmlSniffer.rootName(probe).equals("Puzzles")
        ? Confidence.CERTAIN
        : Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    XpfReader.read(in, context);
  }

  @Override
  public boolean readsBundles() {
    return true;
  }
}
