package org.puzzlekit.cli.commands;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.puzzlekit.api.kind.Screen;

/**
 * Prints rows in columns. A short table is as narrow as it can be. A long one is not held in
 * memory, so it gets the full widths.
 */
final class AlignedRows {
  private static final int MOST_HELD = 500;

  private final List<Integer> mostWidths;
  private final Consumer<String> printer;
  private final List<List<String>> held = new ArrayList<>();
  private boolean isLong;

  /** There is a width for each column but the last, which is never cut. */
  AlignedRows(List<Integer> mostWidths, Consumer<String> printer) {
    this.mostWidths = mostWidths;
    this.printer = printer;
  }

  void add(List<String> cells) {
    List<String> row = new ArrayList<>(cells);
    for (int i = 0; i < mostWidths.size(); i++) {
      row.set(i, fitted(row.get(i), mostWidths.get(i)));
    }
    held.add(row);
    isLong |= held.size() > MOST_HELD;
    if (isLong) {
      print(mostWidths);
    }
  }

  void finish() {
    print(
        IntStream.range(0, mostWidths.size())
            .mapToObj(
                i -> held.stream().mapToInt(row -> Screen.widthOf(row.get(i))).max().orElse(0))
            .toList());
  }

  private void print(List<Integer> widths) {
    for (List<String> row : held) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.size(); i++) {
        if (widths.get(i) > 0) {
          line.append(row.get(i))
              .append(" ".repeat(widths.get(i) - Screen.widthOf(row.get(i)) + 2));
        }
      }
      printer.accept(line + row.get(widths.size()));
    }
    held.clear();
  }

  private static String fitted(String cell, int width) {
    String text = CharMatcher.whitespace().trimAndCollapseFrom(cell, ' ');
    if (Screen.widthOf(text) <= width) {
      return text;
    }
    int end = 0;
    for (int used = 0;
        used + Screen.widthOf(Character.toString(text.codePointAt(end))) < width;
        end = text.offsetByCodePoints(end, 1)) {
      used += Screen.widthOf(Character.toString(text.codePointAt(end)));
    }
    return text.substring(0, end) + "…";
  }
}
