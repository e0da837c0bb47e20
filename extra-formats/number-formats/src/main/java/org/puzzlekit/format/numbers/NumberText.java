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
import org.puzzlekit.api.text.LengthScanner;
import org.puzzlekit.model.nonogram.Block;

/** A file taken apart into its two sizes and its lines, before any layout is assumed. */
final class NumberText {
  /** A line of block lengths, or a blank line. */
  record Line(List<Block> blocks, boolean blank, int number) {
    /** The cells that it fills. */
    long cells() {
      return blocks.stream().mapToLong(Block::length).sum();
    }

    boolean fitsIn(int room) {
      return cells() + blocks.size() - 1 <= room;
    }
  }

  static final int NO_DIVIDER = -1;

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
      try {
        add(all.next().trim(), ++number);
      } catch (FormatException e) {
        stop = e;
      }
    }
  }

  /** Whether a line is a comment or nothing but numbers, which a title is not. */
  static boolean startsPuzzle(String line) {
    return line.startsWith("#")
        || line.substring(0, (line + " #").indexOf(" #"))
            .chars()
            .allMatch(c -> (c >= '0' && c <= '9') || LengthScanner.isSeparator((char) c));
  }

  private void add(String line, int number) throws FormatException {
    if (line.startsWith("#")) {
      addComment(line);
      return;
    }
    int comment = line.indexOf(" #");
    hasRemarks |= comment >= 0;
    LengthScanner numbers =
        new LengthScanner(
            comment < 0 ? line : line.substring(0, comment), maxSide, "line " + number);
    if (sizes.size() < 2) {
      addSizes(numbers, number);
    } else if (lines.size() / LINES_PER_CELL_OF_SIDE > maxSide) {
      throw Limit.GRID_SIDE.exceeded("there are too many lines", maxSide, "line " + number);
    } else {
      addClue(numbers, number);
    }
  }

  private boolean nextBare(LengthScanner numbers, int number) throws FormatException {
    boolean found = numbers.next();
    if (found && !LengthScanner.isSeparator(numbers.suffix())) {
      throw numbers.unexpected();
    } else if (numbers.isHuge()) {
      throw Limit.GRID_SIDE.exceeded("a number has too many digits", maxSide, "line " + number);
    }
    return found;
  }

  private void addSizes(LengthScanner numbers, int number) throws FormatException {
    List<Integer> values = new ArrayList<>();
    while (nextBare(numbers, number)) {
      if (sizes.size() + values.size() == 2) {
        throw FormatException.malformed(
            "expected the grid's size but found more numbers", "line " + number);
      }
      values.add(numbers.length());
    }
    headerLine = sizes.isEmpty() && !values.isEmpty() ? number : headerLine;
    sizesShareLine = values.size() == 2;
    sizes.addAll(values);
  }

  private void addClue(LengthScanner numbers, int number) throws FormatException {
    List<Block> blocks = new ArrayList<>();
    int count = 0;
    for (; nextBare(numbers, number); count++) {
      if (numbers.length() > 0) {
        blocks.add(numbers.block(1));
      }
    }
    hasClue |= count > 0;
    hasStrayZero |= count > 1 && blocks.size() < count;
    lines.add(new Line(List.copyOf(blocks), count == 0, number));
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
    return (int) lines.stream().filter(line -> !line.blank).count();
  }
}
