package org.puzzlekit.solver.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.solver.budget.Budget;

/**
 * Line logic on the clues of a picture whose cells can be changed. Lines are numbered rows first.
 */
public final class EditableGrid {
  public final int width;
  public final int height;
  public final int inks;

  private final int[] colors;
  private final GridLine[] lines;
  private final int[] offsets;
  private final long[] blank;
  private final long[] state;
  private final long[] saved;
  private final long[] solved;
  private final int[] queue;
  private final boolean[] queued;
  private final ShortLineSolver shortLines = new ShortLineSolver();
  private final LongLineSolver longLines;
  private final Budget budget;
  private int queueHead;
  private int queueSize;
  private long surplus;

  public EditableGrid(Picture picture, int inks, Budget budget) {
    width = picture.width();
    height = picture.height();
    this.inks = inks;
    this.budget = budget;
    colors = new int[budget.reserveArray((long) width * height, Integer.BYTES)];
    Arrays.setAll(colors, cell -> picture.color(cell % width, cell / width));
    lines = new GridLine[width + height];
    Arrays.setAll(lines, this::lineOfPicture);
    offsets = new int[lines.length + 1];
    for (int line = 0; line < lines.length; line++) {
      offsets[line + 1] = budget.arrayLength((long) offsets[line] + lines[line].span());
    }
    blank = new long[budget.reserveArray(offsets[lines.length], 3 * Long.BYTES)];
    for (int line = 0; line < lines.length; line++) {
      for (int i = 0; i < lines[line].span(); i++) {
        int left = lines[line].size - i % lines[line].words * Long.SIZE;
        blank[offsets[line] + i] = left >= Long.SIZE ? -1 : (1L << left) - 1;
      }
    }
    state = blank.clone();
    saved = blank.clone();
    int longest = Math.max(width, height);
    GridLine busiest = new GridLine(Collections.nCopies(longest, Block.of(1, 1)), longest, inks);
    longLines = new LongLineSolver(new GridLine[] {busiest}, budget);
    solved = new long[busiest.span()];
    queue = new int[lines.length];
    queued = new boolean[lines.length];
  }

  private GridLine lineOfPicture(int line) {
    int size = line < height ? width : height;
    int first = line < height ? line * width : line - height;
    int stride = line < height ? 1 : width;
    List<Block> clue = new ArrayList<>();
    for (int start = 0, end = 1; start < size; start = end++) {
      int color = colors[first + start * stride];
      while (end < size && colors[first + end * stride] == color) {
        end++;
      }
      if (color != 0) {
        clue.add(Block.of(end - start, color));
      }
    }
    budget.spend(100 + 8L * size);
    return new GridLine(clue, size, inks);
  }

  public int color(int cell) {
    return colors[cell];
  }

  public Picture picture() {
    return Picture.of(width, height, (x, y) -> colors[y * width + x]);
  }

  /** Changes a cell, and with it two clues. What has been deduced is then out of date. */
  public void set(int cell, int color) {
    colors[cell] = color;
    lines[cell / width] = lineOfPicture(cell / width);
    lines[height + cell % width] = lineOfPicture(height + cell % width);
  }

  /** Solves from an empty grid, and returns how many wrong candidates line logic leaves. */
  public long solve() {
    System.arraycopy(blank, 0, state, 0, state.length);
    surplus = (long) width * height * inks;
    for (int line = 0; line < lines.length; line++) {
      enqueue(line);
    }
    propagate();
    System.arraycopy(state, 0, saved, 0, state.length);
    return surplus;
  }

  /** Whether the last {@link #solve} left the cell this colour as a candidate. */
  public boolean allows(int cell, int color) {
    int row = cell / width;
    int x = cell % width;
    return (state[offsets[row] + color * lines[row].words + (x >>> 6)] >>> x & 1) != 0;
  }

  /**
   * How many candidates would be left after a change, if all that the last {@link #solve} deduced
   * still held. That is far quicker than solving again, and mostly right.
   */
  public long estimate(int cell, int color) {
    int row = cell / width;
    int column = height + cell % width;
    int old = colors[cell];
    GridLine oldRow = lines[row];
    GridLine oldColumn = lines[column];
    long before = surplus;
    set(cell, color);
    if (!allows(cell, color)) {
      swap(row, column - height, old, color);
      swap(column, row, old, color);
    }
    enqueue(row);
    enqueue(column);
    propagate();
    long after = surplus;
    colors[cell] = old;
    lines[row] = oldRow;
    lines[column] = oldColumn;
    surplus = before;
    System.arraycopy(saved, 0, state, 0, state.length);
    budget.spend(state.length / 2);
    return after;
  }

  private void swap(int line, int position, int oldColor, int color) {
    int word = offsets[line] + (position >>> 6);
    state[word + oldColor * lines[line].words] &= ~(1L << position);
    state[word + color * lines[line].words] |= 1L << position;
  }

  /** The picture itself is always among the candidates, so there is no contradiction. */
  private void propagate() {
    while (queueSize > 0) {
      int number = queue[queueHead];
      queueHead = queueHead + 1 < queue.length ? queueHead + 1 : 0;
      queueSize--;
      queued[number] = false;
      GridLine line = lines[number];
      budget.spend(60 + 12L * line.blocks() * line.words + 4L * line.span());
      if (line.words == 1) {
        shortLines.solve(line, state, offsets[number], solved);
      } else {
        longLines.solve(line, state, offsets[number], solved);
      }
      for (int i = 0; i < line.span(); i++) {
        long gone = state[offsets[number] + i] & ~solved[i];
        if (gone != 0) {
          state[offsets[number] + i] &= ~gone;
          removeFromCrossings(number, i / line.words, i % line.words, gone);
        }
      }
    }
  }

  private void removeFromCrossings(int line, int color, int word, long cells) {
    int position = line < height ? line : line - height;
    int firstCrossing = (line < height ? height : 0) + word * Long.SIZE;
    for (long rest = cells; rest != 0; rest &= rest - 1) {
      int crossing = firstCrossing + Long.numberOfTrailingZeros(rest);
      state[offsets[crossing] + color * lines[crossing].words + (position >>> 6)] &=
          ~(1L << position);
      enqueue(crossing);
    }
    surplus -= Long.bitCount(cells);
    budget.spend(8L * Long.bitCount(cells));
  }

  private void enqueue(int line) {
    if (!queued[line]) {
      queued[line] = true;
      queue[(queueHead + queueSize++) % queue.length] = line;
    }
  }
}
