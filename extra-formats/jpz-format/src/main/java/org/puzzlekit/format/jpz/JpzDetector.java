package org.puzzlekit.format.jpz;

import java.io.IOException;
import java.util.Set;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.Probe;
import org.puzzlekit.toolkit.xml.XmlSniffer;

/** Tells jpz, bare or zipped, from other XML and from archives. */
final class JpzDetector {
  private static final String EMPTY_ZIP_SIGNATURE = "PK\5\6";
  private static final Set<String> ROOTS =
      Set.of("crossword-compiler-applet", "crossword-compiler", "rectangular-puzzle");

  private JpzDetector() {}

  static Confidence detect(Probe probe) {
    if (probe.extension().equals("jpz") && probe.hasAt(0, EMPTY_ZIP_SIGNATURE)) {
      return Confidence.CERTAIN;
    }
    return probe.hasAt(0, JpzZip.SIGNATURE) ? detectZipped(probe) : detectBare(probe);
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

  private static Confidence detectZipped(Probe probe) {
    boolean holdsPuzzle = false;
    boolean seenWhole = false;
    try (JpzZip.Entries zip = new JpzZip.Entries(probe.open(), Limit.PUZZLE_BYTES.defaultValue())) {
      Probe entry = Probe.of("", zip.nextFile() ? zip.readNBytes(4096) : new byte[0], false);
      // Under this name a lone text is a broken puzzle, not an archive with nothing to offer.
      holdsPuzzle =
          detectBare(entry) == Confidence.CERTAIN
              || (probe.extension().equals("jpz") && !entry.text().isEmpty());
      if (!holdsPuzzle || zip.nextFile()) {
        return Confidence.NONE;
      }
      seenWhole = probe.isComplete();
    } catch (IOException cutShortOrTooLarge) {
      // Further entries cannot be ruled out, so the name has to decide.
    }
    return holdsPuzzle && (seenWhole || probe.extension().equals("jpz"))
        ? Confidence.CERTAIN
        : Confidence.NONE;
  }
}
