package org.puzzlekit.format.numbers;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.text.TitleLines;
import org.puzzlekit.format.numbers.NumberText.Line;

/** Tells puzzles from other files of numbers, and the layouts from each other, by their sums. */
final class NumberDetector {
  private static final Set<String> NONOGRAM_EXTENSIONS = Set.of("non", "nin", "mk", "cwd", "g");
  // Among fewer clues than these, sums agree by chance.
  private static final int CLUES_TO_CONVINCE = 5;
  private static final int CLUES_TO_CONVINCE_DESPITE_DAMAGE = 20;

  private NumberDetector() {}

  static Confidence confidence(NumberDialect dialect, Probe probe) {
    String content = probe.text();
    long maxSide = Limit.GRID_SIDE.defaultValue();
    int title = Math.max(0, TitleLines.skip(content, NumberText::startsPuzzle));
    NumberText text = new NumberText(content.substring(title), maxSide);
    if (text.sizes.size() < 2) {
      return Confidence.NONE;
    }
    boolean divided = text.divider != NumberText.NO_DIVIDER;
    boolean named = probe.extension().equals(dialect.extension());
    boolean shapeFits =
        switch (dialect) {
          case CWD -> !text.sizesShareLine;
          // The divider of a large puzzle lies beyond the probe.
          case MK -> text.sizesShareLine && (divided || (named && !probe.isComplete()));
          case NIN -> text.sizesShareLine && !text.isDividedLikeMk();
        };
    if (!shapeFits) {
      return named ? Confidence.POSSIBLE : Confidence.NONE;
    }
    int longer = Collections.max(text.sizes);
    boolean convincing =
        Collections.min(text.sizes) > 0
            && longer <= maxSide
            && !text.hasStrayZero
            && (probe.isComplete() ? addsUp(dialect, text, probe) : startsWell(text, longer));
    return convincing
        ? Confidence.LIKELY
        : title == 0 || named ? Confidence.POSSIBLE : Confidence.NONE;
  }

  private static boolean addsUp(NumberDialect dialect, NumberText text, Probe probe) {
    LineAssignment grid = LineAssignment.of(text, dialect.heightFirst);
    boolean asStated = grid != null && grid.isSound();
    if (!asStated && !probe.extension().equals("mk") && dialect != NumberDialect.MK) {
      grid = LineAssignment.of(text, !dialect.heightFirst);
    }
    if (grid == null || !grid.isSound() || LineAssignment.cells(grid.rows()) == 0) {
      return false;
    }
    int clues = grid.rows().size() + grid.columns().size();
    if (!asStated || !grid.isExact() || text.stop != null) {
      return clues >= CLUES_TO_CONVINCE_DESPITE_DAMAGE && grid.missing() == 0;
    }
    return dialect == NumberDialect.MK
        || NONOGRAM_EXTENSIONS.contains(probe.extension())
        || (clues >= CLUES_TO_CONVINCE && Collections.min(text.sizes) > 1);
  }

  /** Judges a file that goes on beyond the probe, so that its totals are unknown. */
  private static boolean startsWell(NumberText text, int longerSide) {
    List<Line> lines = text.lines;
    int clues = NumberText.countClues(lines);
    return text.stop == null
        && clues >= CLUES_TO_CONVINCE_DESPITE_DAMAGE
        && clues <= text.sizes.get(0) + text.sizes.get(1)
        && LineAssignment.fit(lines, longerSide);
  }
}
