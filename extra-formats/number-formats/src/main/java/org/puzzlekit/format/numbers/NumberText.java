package org.puzzlekit.format.numbers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.model.nonogram.Block;

/** A file taken apart into its two sizes and its lines, before any layout is assumed. */
final class NumberText {
  /** A line of block lengths, or a blank line. */
  record Line(List<Block> blocks, boolean blank, int number) {
    /** The cells that it fills. */
    long cells() {
      long cells = 0;
      for (Block block : blocks) {
        cells += block.length();
      }
      return cells;
    }

    boolean fitsIn(int room) {
      return cells() + blocks.size() - 1 <= room;
    }
  }

  static final int NO_DIVIDER = -1;

  private static final int MAX_DIGITS = 9;
  // Room for rows and columns with a blank line after each, and some surplus.
  private static final int LINES_PER_CELL_OF_SIDE = 6;
  private static final Set<String> HEADING_WORDS =
      Set.of("", "row", "rows", "col", "cols", "column", "columns", "width", "height", "size");

  private final long maxSide;

  private boolean hasClue;

  /** The sizes in the file's order; fewer than two if it has no such header. */
  final List<Integer> sizes = new ArrayList<>();

  final List<Line> lines = new ArrayList<>();
  boolean sizesShareLine;
  int headerLine = 1;

  /** How many lines come before the first bare {@code #}. */
  int divider = NO_DIVIDER;

  /** Whether a heading puts the columns ahead of the rows. */
  boolean columnsFirst;

  boolean hasRemarks;

  /** Whether a clue has a zero among its numbers, as tables of data do. */
  boolean hasStrayZero;

  /** Why the reading stopped before the end of the file, if it did. */
  @Nullable FormatException stop;

  NumberText(String text, long maxSide) {
    this.maxSide = maxSide;
    int number = 0;
    for (Iterator<String> all = text.replace("\r\r\n", "\n").lines().iterator();
        stop == null && all.hasNext(); ) {
      add(all.next().trim(), ++number);
    }
  }

  /** Whether a line is a comment or nothing but numbers, which a title is not. */
  static boolean startsPuzzle(String line) {
    return line.startsWith("#")
        || line.substring(0, (line + " #").indexOf(" #"))
            .chars()
            .allMatch(c -> (c >= '0' && c <= '9') || isSeparator((char) c));
  }

  private void add(String line, int number) {
    if (line.startsWith("#")) {
      addComment(line);
      return;
    }
    int comment = line.indexOf(" #");
    hasRemarks |= comment >= 0;
    int[] values = numbers(comment < 0 ? line : line.substring(0, comment), number);
    if (stop != null || (values.length == 0 && sizes.size() < 2)) {
      return;
    }
    if (sizes.size() < 2) {
      addSizes(values, number);
    } else if (lines.size() / LINES_PER_CELL_OF_SIDE > maxSide) {
      stop = Limit.GRID_SIDE.exceeded("there are too many lines", maxSide, "line " + number);
    } else {
      lines.add(new Line(blocks(values), values.length == 0, number));
    }
  }

  private void addSizes(int[] values, int number) {
    if (sizes.size() + values.length > 2) {
      stop =
          FormatException.malformed(
              "expected the grid's size but found more numbers", "line " + number);
      return;
    }
    headerLine = sizes.isEmpty() ? number : headerLine;
    sizesShareLine = values.length == 2;
    Arrays.stream(values).forEach(sizes::add);
  }

  private void addComment(String line) {
    boolean inBody = sizes.size() == 2;
    if (line.equals("#")) {
      divider = inBody && divider == NO_DIVIDER ? lines.size() : divider;
      return;
    }
    List<String> words = Arrays.asList(line.toLowerCase(Locale.ROOT).split("[#:, \\t]", 8));
    if (!HEADING_WORDS.containsAll(words)) {
      hasRemarks = true;
    } else if (inBody && !hasClue) {
      columnsFirst = String.join("", words).startsWith("col");
    }
  }

  private int[] numbers(String line, int number) {
    int[] values = new int[(int) Math.min(line.length() / 2 + 1, Math.max(maxSide, 2))];
    int count = 0;
    long cells = 0;
    for (int at = 0; at < line.length(); at++) {
      int start = at;
      while (at < line.length() && line.charAt(at) >= '0' && line.charAt(at) <= '9') {
        at++;
      }
      if (at < line.length() && !isSeparator(line.charAt(at))) {
        String found = line.substring(start, Math.min(line.length(), start + 20));
        stop =
            FormatException.malformed(
                "expected a number but found \"" + found + "\"", "line " + number);
        break;
      }
      if (at - start > MAX_DIGITS) {
        stop =
            Limit.GRID_SIDE.exceeded(
                "a number has " + (at - start) + " digits", maxSide, "line " + number);
        break;
      }
      if (at > start) {
        if (count == values.length || (cells > maxSide && sizes.size() == 2)) {
          stop =
              Limit.GRID_SIDE.exceeded("the clue needs too many cells", maxSide, "line " + number);
          break;
        }
        values[count] = Integer.parseInt(line, start, at, 10);
        cells += values[count++];
      }
    }
    return Arrays.copyOf(values, count);
  }

  private static boolean isSeparator(char c) {
    return c <= ' ' || c == ',' || c == ';' || Character.isSpaceChar(c);
  }

  private List<Block> blocks(int[] lengths) {
    List<Block> blocks = new ArrayList<>(lengths.length);
    for (int length : lengths) {
      hasClue = true;
      if (length > 0) {
        blocks.add(Block.of(length, 1));
      } else {
        hasStrayZero |= lengths.length > 1;
      }
    }
    return List.copyOf(blocks);
  }

  /** Whether a bare {@code #} follows as many clues as the first size says. */
  boolean isDividedLikeMk() {
    return divider != NO_DIVIDER
        && (divider == height(true) || countClues(lines.subList(0, divider)) == height(true));
  }

  int height(boolean heightFirst) {
    return sizes.get(heightFirst ? 0 : 1);
  }

  int width(boolean heightFirst) {
    return height(!heightFirst);
  }

  static int countClues(List<Line> lines) {
    int count = 0;
    for (Line line : lines) {
      count += line.blank ? 0 : 1;
    }
    return count;
  }
}
