package org.puzzlekit.solver.logic;

import java.util.Arrays;
import org.puzzlekit.solver.budget.Budget;

/** The sweeps of {@link ShortLineSolver} for planes of several words. */
final class LongLineSolver {
  private final long[] reached;
  private final long[] starts;
  private final long[] blank;
  private final long[] front;
  private final long[] scratch;
  private int words;

  LongLineSolver(GridLine[] lines, Budget budget) {
    long table = 0;
    int widest = 0;
    for (GridLine line : lines) {
      table = Math.max(table, (line.blocks() + 1L) * line.words);
      widest = Math.max(widest, line.words);
    }
    reached = new long[budget.reserveArray(table, 2 * Long.BYTES)];
    starts = new long[reached.length];
    blank = new long[widest];
    front = new long[widest];
    scratch = new long[widest];
  }

  /** As {@link ShortLineSolver#solve}. */
  boolean solve(GridLine line, long[] state, int offset, long[] out) {
    words = line.words;
    System.arraycopy(state, offset, blank, 0, words);
    if (!sweepForward(line, state, offset)) {
      return false;
    }
    sweepBackward(line, out);
    return true;
  }

  /** Whether some placement of the line just solved starts the block at this cell. */
  boolean canStart(int block, int cell) {
    return (starts[block * words + (cell >>> 6)] >>> cell & 1) != 0;
  }

  int firstStart(int block) {
    int word = 0;
    while (starts[block * words + word] == 0) {
      word++;
    }
    return word * Long.SIZE + Long.numberOfTrailingZeros(starts[block * words + word]);
  }

  int lastStart(int block) {
    int word = words - 1;
    while (starts[block * words + word] == 0) {
      word--;
    }
    return word * Long.SIZE + 63 - Long.numberOfLeadingZeros(starts[block * words + word]);
  }

  private boolean sweepForward(GridLine line, long[] state, int offset) {
    Arrays.fill(front, 0);
    front[0] = 1;
    slideUp(0);
    for (int block = 0; block < line.blocks(); block++) {
      int length = line.lengths[block];
      System.arraycopy(state, offset + line.planes[block] * words, scratch, 0, words);
      for (int done = 1; done < length; done *= 2) {
        int stride = Math.min(done, length - done);
        for (int word = 0; word < words; word++) {
          scratch[word] &= shiftedDown(scratch, word, stride);
        }
      }
      for (int word = 0; word < words; word++) {
        scratch[word] &= reached[block * words + word];
        starts[block * words + word] = scratch[word];
      }
      int gap = line.gapAfter(block);
      long carry = 0;
      for (int word = 0; word < words; word++) {
        long end = shiftedUp(scratch, word, length);
        long spaced = end & blank[word];
        front[word] = gap == 0 ? end : (spaced << 1) | carry;
        carry = spaced >>> 63;
      }
      slideUp(block + 1);
    }
    return reached[line.blocks() * words + words - 1] >>> line.size != 0;
  }

  private void sweepBackward(GridLine line, long[] out) {
    Arrays.fill(out, 0, line.span(), 0);
    Arrays.fill(front, 0);
    front[words - 1] = 1L << line.size;
    slideDown(line.blocks(), out);
    for (int block = line.blocks() - 1; block >= 0; block--) {
      int length = line.lengths[block];
      boolean spaced = line.gapAfter(block) != 0;
      if (spaced) {
        for (int word = 0; word < words; word++) {
          front[word] = shiftedDown(front, word, 1) & blank[word];
        }
      }
      for (int word = 0; word < words; word++) {
        front[word] = starts[block * words + word] & shiftedDown(front, word, length);
        starts[block * words + word] = front[word];
        scratch[word] = front[word];
        if (spaced) {
          out[word] |= shiftedUp(front, word, length);
        }
      }
      for (int done = 1; done < length; done *= 2) {
        int stride = Math.min(done, length - done);
        for (int word = words - 1; word >= 0; word--) {
          scratch[word] |= shiftedUp(scratch, word, stride);
        }
      }
      for (int word = 0; word < words; word++) {
        out[line.planes[block] * words + word] |= scratch[word];
      }
      slideDown(block, out);
    }
  }

  /** Records what the front reaches over blank cells as the places where a block may begin. */
  private void slideUp(int block) {
    long carry = 0;
    for (int word = 0; word < words; word++) {
      long from = front[word] | carry;
      long reach = from | ((blank[word] + (from & blank[word])) ^ blank[word]);
      reached[block * words + word] = reach;
      carry = (reach & blank[word]) >>> 63;
    }
  }

  /** Moves the front down over blank cells, and notes those that can stand before the block. */
  private void slideDown(int block, long[] out) {
    long carry = 0;
    for (int word = words - 1; word >= 0; word--) {
      long reach = ShortLineSolver.slideDown(front[word] | (carry & blank[word]), blank[word]);
      front[word] = reach;
      out[word] |= reached[block * words + word] & blank[word] & ((reach >>> 1) | carry);
      carry = reach << 63;
    }
  }

  private long shiftedDown(long[] bits, int word, int distance) {
    int source = word + (distance >>> 6);
    long low = source < words ? bits[source] >>> distance : 0;
    return source + 1 < words ? low | (bits[source + 1] << 1 << ~distance) : low;
  }

  private static long shiftedUp(long[] bits, int word, int distance) {
    int source = word - (distance >>> 6);
    long high = source >= 0 ? bits[source] << distance : 0;
    return source > 0 ? high | (bits[source - 1] >>> 1 >>> ~distance) : high;
  }
}
