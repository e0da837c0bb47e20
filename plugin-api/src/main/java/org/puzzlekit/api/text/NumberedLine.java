package org.puzzlekit.api.text;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.support.MemoryBudget;

/**
 * A line of a text file, for a reader that looks at all lines before it knows what each means.
 *
 * @param number its place in the file, from 1
 */
public record NumberedLine(long number, String text) {
  // Roughly what a line takes in memory, relative to the bytes that a file may have.
  private static final int BYTES_PER_LINE = 64;

  /**
   * The lines of a decoded file. One of only control characters counts as empty, since old
   * transfers pad a file with NUL or end it with Ctrl-Z.
   *
   * @throws IOException if there are more lines than {@code Limit.PUZZLE_BYTES} has room for
   */
  public static List<NumberedLine> allOf(String file, Context context) throws IOException {
    LineReader reader = new LineReader(new StringReader(file));
    MemoryBudget budget = new MemoryBudget(context, BYTES_PER_LINE, "the file has too many lines");
    List<NumberedLine> lines = new ArrayList<>();
    for (String text = reader.readLine(); text != null; text = reader.readLine()) {
      budget.spend(1, reader::location);
      lines.add(new NumberedLine(reader.lineNumber(), text.trim().isEmpty() ? "" : text));
    }
    return lines;
  }

  /** The line as a diagnostic's location, such as {@code line 14}. */
  public String location() {
    return "line " + number;
  }

  /** The number of characters, which is the number of cells if this is a row of a grid. */
  public int width() {
    return text.codePointCount(0, text.length());
  }

  /** The line without white space at its ends. */
  public NumberedLine stripped() {
    return new NumberedLine(number, text.strip());
  }
}
