package org.puzzlekit.format.puz.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.support.Letters;
import org.puzzlekit.api.text.Windows1252;
import org.puzzlekit.format.puz.file.PuzLayout;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;

/**
 * One of the two boards as a value for each cell: null for a block, empty for no letter. A value
 * that one byte cannot hold goes into a section too, and leaves a stand-in on the board.
 */
public final class BoardValues {
  /** A byte that a fresh file would write otherwise; it is used while the cell keeps its value. */
  public record UnusualByte(int index, @Nullable String value, byte written) {}

  public static final byte NO_GUESS = '-';

  private static final String[] LETTERS = new String[256];

  static {
    Arrays.setAll(LETTERS, value -> String.valueOf(Windows1252.decode((byte) value)));
  }

  private BoardValues() {}

  public static String letter(byte value) {
    return value == 0 || value == ' ' || PuzLayout.isBlock(value) ? "" : LETTERS[value & 0xFF];
  }

  /**
   * Whether a value needs a section, on a board that marks cells without a letter by {@code blank}.
   */
  static boolean needsSection(@Nullable String value, byte blank) {
    return value != null
        && !value.isEmpty()
        && (value.length() > 1 || !fitsByte(value.charAt(0), blank));
  }

  private static boolean fitsByte(char value, byte blank) {
    return isCapital(value)
        || (value > ' '
            && value != blank
            && !PuzLayout.isBlock(value)
            && Windows1252.encode(value) >= 0);
  }

  private static boolean isCapital(char value) {
    return value >= 'A' && value <= 'Z';
  }

  public static byte[] encode(
      @Nullable String[] values, byte block, byte blank, List<UnusualByte> unusualBytes) {
    byte[] board = new byte[values.length];
    for (int i = 0; i < board.length; i++) {
      board[i] = encode(values[i], block, blank);
    }
    for (UnusualByte unusual : unusualBytes) {
      if (Objects.equals(unusual.value(), values[unusual.index()])) {
        board[unusual.index()] = unusual.written();
      }
    }
    return board;
  }

  private static byte encode(@Nullable String value, byte block, byte blank) {
    if (value == null || value.isEmpty()) {
      return value == null ? block : blank;
    }
    char first = value.charAt(0);
    if (isCapital(first)) {
      return (byte) first;
    }
    return fitsByte(first, blank) ? (byte) Windows1252.encode(first) : (byte) '?';
  }

  /**
   * Puts stand-ins for the bytes beyond ASCII on the board, as programs read a board of version 2
   * as UTF-8. Returns the long values with those of these cells added.
   */
  public static Map<Integer, String> moveBeyondAscii(
      byte[] board, @Nullable String[] values, Map<Integer, String> longValues) {
    Map<Integer, String> moved = new TreeMap<>(longValues);
    for (int i = 0; i < board.length; i++) {
      String value = values[i];
      if (board[i] < 0 && value != null && !value.isEmpty()) {
        char base = Letters.baseOf(value);
        board[i] = (byte) (isCapital(base) ? base : '?');
        moved.put(i, value);
      }
    }
    return moved;
  }

  public static List<UnusualByte> unusualBytes(
      byte[] written, @Nullable String[] values, byte block, byte blank) {
    List<UnusualByte> unusualBytes = new ArrayList<>();
    for (int i = 0; i < written.length; i++) {
      if (written[i] != encode(values[i], block, blank)) {
        unusualBytes.add(new UnusualByte(i, values[i], written[i]));
      }
    }
    return unusualBytes;
  }

  /** Whether a board has nothing but blocks, blanks and one of the placeholders X, - and ?. */
  public static boolean looksWithheld(byte[] solution, Map<Integer, String> rebuses) {
    byte placeholder = 0;
    for (byte value : solution) {
      if (!letter(value).isEmpty()) {
        // A question mark is also the stand-in for a letter in the rebus table.
        boolean blank = value == 'X' || value == '-' || (value == '?' && rebuses.isEmpty());
        if (!blank || (placeholder != 0 && placeholder != value)) {
          return false;
        }
        placeholder = value;
      }
    }
    return true;
  }

  public static byte blockFor(boolean diagramless) {
    return (byte) (diagramless ? ':' : '.');
  }

  static byte blankAnswerFor(Crossword.Solution solution) {
    return (byte) (solution == Crossword.Solution.PRESENT ? ' ' : 'X');
  }

  public static @Nullable String[] values(Grid grid, Function<Cell, String> value) {
    Cell[] cells = grid.cells().toArray(new Cell[0]);
    @Nullable String[] values = new String[cells.length];
    for (int i = 0; i < values.length; i++) {
      if (cells[i].isOpen()) {
        values[i] = value.apply(cells[i]);
      }
    }
    return values;
  }

  /** The values that need a section, by cell index. */
  public static Map<Integer, String> longValues(@Nullable String[] values, byte blank) {
    Map<Integer, String> found = new TreeMap<>();
    for (int i = 0; i < values.length; i++) {
      String value = values[i];
      if (value != null && needsSection(value, blank)) {
        found.put(i, value);
      }
    }
    return found;
  }
}
