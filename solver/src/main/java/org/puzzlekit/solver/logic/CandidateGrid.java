package org.puzzlekit.solver.logic;

import java.util.Arrays;
import java.util.List;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.solver.budget.Budget;

/**
 * The colours that each cell may still take, with line logic and an undo trail. Lines are numbered
 * rows first. Every candidate is held twice, in its row and in its column, so that either can be
 * solved without gathering its cells.
 */
public final class CandidateGrid {
  public final int width;
  public final int height;
  public final GridLine[] lines;

  private final Budget budget;
  private final LineSolver lineSolver;
  public final int paletteSize;
  private final int[] lineOffsets;
  // By line and colour: where that plane starts, or -1 if the line has none.
  private final int[] planeOffsets;
  private final long[] state;
  private final long[] solved;
  private long candidateBits;

  private final int[] queue;
  private final boolean[] queued;
  private int queueHead;
  private int queueSize;
  private int failedLine = -1;
  private long passes;
  private int lastPassWay = -1;
  private long touchedRows;
  private long touchedColumns;

  private int depth;
  private int[] trailIndexes = {};
  private long[] trailWords = {};
  private int trailSize;

  /** Starts with every line waiting to be solved. Each clue must fit its line. */
  public CandidateGrid(Nonogram puzzle, Budget budget) {
    this.budget = budget;
    width = puzzle.width();
    height = puzzle.height();
    paletteSize = puzzle.palette().inkCount() + 1;
    lines = new GridLine[width + height];
    lineOffsets = new int[lines.length];
    planeOffsets = new int[budget.reserveArray((long) lines.length * paletteSize, Integer.BYTES)];
    Arrays.fill(planeOffsets, -1);
    int total = 0;
    int longestSpan = 0;
    for (int number = 0; number < lines.length; number++) {
      List<Block> clue =
          number < height ? puzzle.rows().get(number) : puzzle.columns().get(number - height);
      GridLine line = new GridLine(clue, number < height ? width : height);
      budget.spend((long) line.blocks() * line.colors.length);
      budget.reserve(8L * line.blocks() + 8L * line.span());
      lines[number] = line;
      lineOffsets[number] = total;
      for (int color : line.colors) {
        planeOffsets[number * paletteSize + color] = total;
        total = budget.arrayLength((long) total + line.words);
      }
      longestSpan = Math.max(longestSpan, line.span());
    }
    state = new long[total];
    solved = new long[longestSpan];
    lineSolver = new LineSolver(lines, longestSpan, budget);
    queue = new int[lines.length];
    queued = new boolean[lines.length];
    allowSharedColors(0, height, height, width);
    allowSharedColors(height, width, 0, height);
  }

  /** A cell starts with the colours that both of its lines have. */
  private void allowSharedColors(int first, int count, int firstCrossing, int size) {
    int words = lines[first].words;
    long[] crossings = new long[paletteSize * words];
    for (int i = 0; i < size; i++) {
      for (int color : lines[firstCrossing + i].colors) {
        crossings[color * words + (i >>> 6)] |= 1L << i;
      }
    }
    for (int number = first; number < first + count; number++) {
      budget.spend(lines[number].span());
      for (int color : lines[number].colors) {
        for (int word = 0; word < words; word++) {
          state[planeOffset(number, color) + word] = crossings[color * words + word];
          candidateBits += Long.bitCount(crossings[color * words + word]);
        }
      }
      enqueue(number);
    }
  }

  private int planeOffset(int line, int color) {
    return planeOffsets[line * paletteSize + color];
  }

  /** Whether the cell at this position of the line may have the colour. */
  public boolean allows(int line, int position, int color) {
    int plane = planeOffset(line, color);
    return plane >= 0 && (state[plane + (position >>> 6)] >>> position & 1) != 0;
  }

  /** The cells of one word of a line that have several candidates. */
  public long openCells(int line, int word) {
    long once = 0;
    long twice = 0;
    int end = lineOffsets[line] + lines[line].span();
    for (int index = lineOffsets[line] + word; index < end; index += lines[line].words) {
      twice |= once & state[index];
      once |= state[index];
    }
    return twice;
  }

  public boolean isOpen(int line, int position) {
    return (openCells(line, position >>> 6) >>> position & 1) != 0;
  }

  /** How many candidates must go before each cell has just one. */
  public long surplus() {
    return candidateBits / 2 - (long) width * height;
  }

  /** The colour of a settled cell. */
  int colorAt(int x, int y) {
    GridLine row = lines[y];
    int plane = 0;
    while ((state[lineOffsets[y] + plane * row.words + (x >>> 6)] >>> x & 1) == 0) {
      plane++;
    }
    budget.spend(plane + 5);
    return row.colors[plane];
  }

  /** The picture on a board with no surplus. */
  public Picture picture() {
    return Picture.of(width, height, this::colorAt);
  }

  /** A solver that knows the starts of this line's blocks until the board next changes. */
  LongLineSolver placeBlocks(int line) {
    return lineSolver.placeBlocks(lines[line], state, lineOffsets[line], solved);
  }

  /** Removes every other candidate of the cell; {@link #propagate} draws the consequences. */
  public void assign(int x, int y, int color) {
    for (int other : lines[y].colors) {
      if (other != color) {
        exclude(x, y, other);
      }
    }
  }

  /** Removes one candidate, if the cell has it; {@link #propagate} draws the consequences. */
  public void exclude(int x, int y, int color) {
    if (allows(y, x, color)) {
      remove(y, color, x >>> 6, 1L << x);
      enqueue(y);
    }
  }

  /** Solves lines until none changes. After a contradiction the caller must undo or give up. */
  public boolean propagate() {
    while (queueSize > 0) {
      int number = dequeue();
      if (number < height) {
        touchedRows |= 1L << number;
      } else {
        touchedColumns |= 1L << (number - height);
      }
      int index = lineOffsets[number];
      long before = candidateBits;
      if (!lineSolver.solve(number, state, index, solved)) {
        failedLine = number;
        while (queueSize > 0) {
          dequeue();
        }
        return false;
      }
      GridLine line = lines[number];
      int source = 0;
      for (int color : line.colors) {
        for (int word = 0; word < line.words; word++) {
          long gone = state[index++] & ~solved[source++];
          if (gone != 0) {
            remove(number, color, word, gone);
          }
        }
      }
      int way = number < height ? 0 : 1;
      if (candidateBits < before && way != lastPassWay) {
        passes++;
        lastPassWay = way;
      }
    }
    return true;
  }

  /**
   * How often line logic has made progress in the rows after the columns, or the other way round.
   */
  public long passes() {
    return passes;
  }

  /** The line where {@link #propagate} last met a contradiction. */
  public int failedLine() {
    return failedLine;
  }

  /** The rows solved since {@link #clearTouched}, each as the bit of its number modulo 64. */
  public long touchedRows() {
    return touchedRows;
  }

  /** As {@link #touchedRows}, for columns. */
  public long touchedColumns() {
    return touchedColumns;
  }

  public void clearTouched() {
    touchedRows = 0;
    touchedColumns = 0;
  }

  private void remove(int line, int color, int word, long cells) {
    clear(planeOffset(line, color) + word, cells);
    int position = line < height ? line : line - height;
    int firstCrossing = (line < height ? height : 0) + word * Long.SIZE;
    for (long rest = cells; rest != 0; rest &= rest - 1) {
      int crossing = firstCrossing + Long.numberOfTrailingZeros(rest);
      clear(planeOffset(crossing, color) + (position >>> 6), 1L << position);
      enqueue(crossing);
    }
    candidateBits -= 2L * Long.bitCount(cells);
    budget.spend(8L * Long.bitCount(cells));
  }

  private void clear(int index, long bits) {
    if (depth > 0) {
      if (trailSize == trailWords.length) {
        growTrail();
      }
      trailIndexes[trailSize] = index;
      trailWords[trailSize++] = bits;
    }
    state[index] &= ~bits;
  }

  private void growTrail() {
    int length = budget.reserveArray(Math.max(256, 2L * trailSize), Integer.BYTES + Long.BYTES);
    trailIndexes = Arrays.copyOf(trailIndexes, length);
    trailWords = Arrays.copyOf(trailWords, length);
  }

  /** Starts changes that one call of {@link #undo} takes back. The board must be propagated. */
  public int mark() {
    depth++;
    return trailSize;
  }

  /** Drops the latest mark and keeps the changes since. */
  public void keep() {
    depth--;
  }

  /** Returns to the latest mark. */
  public void undo(int mark) {
    depth--;
    for (int i = mark; i < trailSize; i++) {
      state[trailIndexes[i]] |= trailWords[i];
      candidateBits += Long.bitCount(trailWords[i]);
    }
    trailSize = mark;
  }

  private void enqueue(int line) {
    if (!queued[line]) {
      queued[line] = true;
      int tail = queueHead + queueSize++;
      queue[tail < queue.length ? tail : tail - queue.length] = line;
    }
  }

  private int dequeue() {
    int line = queue[queueHead];
    queueHead = queueHead + 1 < queue.length ? queueHead + 1 : 0;
    queueSize--;
    queued[line] = false;
    return line;
  }
}
