package org.puzzlekit.format.numbers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.format.numbers.NumberText.Line;

/**
 * One way to deal a file's lines out to rows and columns.
 *
 * @param surplus the clues that are left over
 * @param missing how many empty clues had to be added
 */
record LineAssignment(List<Line> rows, List<Line> columns, List<Line> surplus, int missing) {
  private static final Line ADDED = new Line(List.of(), true, 0);

  /** Null if the lines cannot make a grid of this size. The caller has bounded the size. */
  static @Nullable LineAssignment of(NumberText text, boolean heightFirst) {
    int height = text.height(heightFirst);
    int width = text.width(heightFirst);
    int first = text.columnsFirst ? width : height;
    int second = text.columnsFirst ? height : width;
    List<Line> lines = text.lines;
    List<Line> dealt = new ArrayList<>();
    boolean possible;
    if (text.divider != NumberText.NO_DIVIDER) {
      possible =
          take(lines.subList(0, text.divider), first, dealt)
              && dealt.size() == first
              && take(lines.subList(text.divider, lines.size()), second, dealt);
    } else {
      if (!text.sizesShareLine && lines.size() > first && lines.get(first).blank()) {
        lines = new ArrayList<>(lines);
        lines.remove(first);
      }
      possible = take(lines, first + second, dealt);
    }
    if (!possible) {
      return null;
    }
    List<Line> ahead = dealt.subList(0, first);
    List<Line> behind = dealt.subList(first, first + second);
    return new LineAssignment(
        text.columnsFirst ? behind : ahead,
        text.columnsFirst ? ahead : behind,
        dealt.subList(first + second, dealt.size()),
        Collections.frequency(dealt, ADDED));
  }

  /**
   * Adds at least this many clues. Blank lines count as empty ones only if the rest are too few.
   */
  private static boolean take(List<Line> lines, int count, List<Line> dealt) {
    if (NumberText.countClues(lines) >= count) {
      lines.stream().filter(line -> !line.blank()).forEach(dealt::add);
      return true;
    }
    int present = Math.min(count, lines.size());
    dealt.addAll(lines.subList(0, present));
    dealt.addAll(Collections.nCopies(count - present, ADDED));
    return NumberText.countClues(lines.subList(present, lines.size())) == 0;
  }

  boolean isExact() {
    return surplus.isEmpty() && missing == 0;
  }

  /** Whether every clue fits and the totals agree, which a wrong arrangement hardly ever passes. */
  boolean isSound() {
    return fit(rows, columns.size()) && fit(columns, rows.size()) && cells(rows) == cells(columns);
  }

  static long cells(List<Line> lines) {
    return lines.stream().mapToLong(Line::cells).sum();
  }

  static boolean fit(List<Line> lines, int room) {
    return lines.stream().allMatch(line -> line.fitsIn(room));
  }
}
