package org.puzzlekit.format.olsak;

import java.util.Iterator;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Probe;

/** Recognises a .g file by lines of clues between lines that start with a colon. */
final class OlsakDetector {
  private static final int CLUES_IN_A_CUT_PROBE = 50;

  private OlsakDetector() {}

  static Confidence confidence(Probe probe) {
    String text = probe.text();
    if (!text.startsWith(":") && !text.contains("\n:")) {
      return Confidence.NONE;
    }
    long[] totals = new long[2];
    int colons = 0;
    int clues = 0;
    boolean declared = false;
    for (Iterator<String> lines = text.lines().iterator(); colons < 3 && lines.hasNext(); ) {
      String line = lines.next();
      if (line.startsWith(":")) {
        colons++;
      } else if (colons == 0) {
        declared |= ClueSyntax.isDirective(line, 'd') || ClueSyntax.isDirective(line, 't');
      } else {
        long cells = ClueSyntax.cells(line);
        if (cells < 0) {
          return clues > 0 || line.matches("\\d++ .*") ? Confidence.POSSIBLE : Confidence.NONE;
        }
        totals[colons - 1] += cells;
        clues += cells > 0 ? 1 : 0;
      }
    }
    boolean confirmed =
        (colons < 3 && !probe.isComplete())
            ? clues >= CLUES_IN_A_CUT_PROBE
            : colons > 1 && clues > 1 && (declared || totals[0] == totals[1]);
    // A manual that quotes a puzzle would otherwise pass for one with a long comment.
    if (confirmed && !text.startsWith("```") && !text.contains("\n```")) {
      return Confidence.LIKELY;
    }
    return colons > 1 || clues > 0 ? Confidence.POSSIBLE : Confidence.NONE;
  }
}
