package org.puzzlekit.api.text;

import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.model.nonogram.Block;

/**
 * Steps through the numbers on one line of a nonogram's clues. White space, commas and semicolons
 * divide them, and each may have one character after it, such as the letter of its colour.
 */
public final class LengthScanner {
  private static final int MAX_DIGITS = 9;
  private static final int QUOTED_LENGTH = 20;

  private final String line;
  private final long maxSide;
  private final String location;
  private int start;
  private int end = -1;
  private long cells;

  /** Starts before the first number. The bound is that of {@link Limit#GRID_SIDE}. */
  public LengthScanner(String line, long maxSide, String location) {
    this.line = line;
    this.maxSide = maxSide;
    this.location = location;
  }

  /**
   * Moves to the next number; false if the line has no more.
   *
   * @throws FormatException if something else comes next
   */
  public boolean next() throws FormatException {
    start = end + 1;
    while (start < line.length() && isSeparator(line.charAt(start))) {
      start++;
    }
    end = start;
    while (end < line.length() && line.charAt(end) >= '0' && line.charAt(end) <= '9') {
      end++;
    }
    if (end == start && start < line.length()) {
      throw unexpected();
    }
    return end > start;
  }

  /** Whether the number has more than nine digits, so that no grid could hold it. */
  public boolean isHuge() {
    return end - start > MAX_DIGITS;
  }

  /**
   * The number, which may be 0.
   *
   * @throws FormatException if it {@link #isHuge}
   */
  public int length() throws FormatException {
    if (isHuge()) {
      throw unexpected();
    }
    return Integer.parseInt(line, start, end, 10);
  }

  /** The character just after the number, which may be a separator; a space at the line's end. */
  public char suffix() {
    return end < line.length() ? line.charAt(end) : ' ';
  }

  /**
   * A block of that length.
   *
   * @throws FormatException if the blocks before it have already filled the largest grid
   */
  public Block block(int color) throws FormatException {
    if (cells > maxSide) {
      throw Limit.GRID_SIDE.exceeded("the clue needs too many cells", maxSide, location);
    }
    cells += length();
    return Block.of(length(), color);
  }

  /** The error for a number that the format does not accept as it stands, which quotes it. */
  public FormatException unexpected() {
    String found = line.substring(start, Math.min(line.length(), start + QUOTED_LENGTH));
    return FormatException.malformed("expected a number but found \"" + found + "\"", location);
  }

  /** Whether a character divides numbers. */
  public static boolean isSeparator(char c) {
    return c <= ' ' || c == ',' || c == ';' || Character.isSpaceChar(c);
  }
}
