package org.puzzlekit.format.jpz;

import java.util.Set;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.support.ZippedFile;
import org.puzzlekit.toolkit.xml.XmlSniffer;

/** Tells jpz, bare or zipped, from other XML and from archives. */
final class JpzDetector {
  private static final Set<String> ROOTS =
      Set.of("crossword-compiler-applet", "crossword-compiler", "rectangular-puzzle");

  private JpzDetector() {}

  static Confidence detect(Probe probe) {
    return ZippedFile.detect(probe, "jpz", JpzDetector::detectBare);
  }

  private static Confidence detectBare(Probe probe) {
    String root = XmlSniffer.rootName(probe);
    if (ROOTS.contains(root)) {
      return Confidence.CERTAIN;
    }
    boolean wrapped = !root.isEmpty() && probe.text().contains("<rectangular-puzzle");
    return !wrapped
        ? Confidence.NONE
        : probe.extension().equals("jpz") || probe.extension().equals("xml")
            ? Confidence.LIKELY
            : Confidence.POSSIBLE;
  }
}
