package org.puzzlekit.solver.logic;

/**
 * The complete line solver for lines of up to 63 cells, where a plane is one word.
 *
 * <p>Bit i of a set of boundaries stands before cell i. A forward sweep finds the boundaries that
 * the first blocks can reach; a backward sweep keeps those from which the other blocks can finish
 * the line. Each handles all positions of a block at once.
 */
final class ShortLineSolver {
  private final long[] reached = new long[Long.SIZE];
  private final long[] starts = new long[Long.SIZE];

  /**
   * Writes to {@code out} the candidates that some placement of the clue uses.
   *
   * @return false if there is no placement
   */
  boolean solve(GridLine line, long[] state, int offset, long[] out) {
    int[] lengths = line.lengths;
    int[] planes = line.planes;
    long blank = state[offset];
    long reach = slideUp(1, blank);
    for (int block = 0; block < lengths.length; block++) {
      reached[block] = reach;
      long start = reach & runStarts(state[offset + planes[block]], lengths[block]);
      starts[block] = start;
      long end = start << lengths[block];
      reach = slideUp(line.gapAfter(block) == 0 ? end : (end & blank) << 1, blank);
    }
    if (reach >>> line.size == 0) {
      return false;
    }

    for (int plane = 1; plane < line.colors.length; plane++) {
      out[plane] = 0;
    }
    long finish = slideDown(1L << line.size, blank);
    long usedBlank = reach & (finish >>> 1);
    for (int block = lengths.length - 1; block >= 0; block--) {
      int length = lengths[block];
      long start;
      if (line.gapAfter(block) == 0) {
        start = starts[block] & (finish >>> length);
      } else {
        start = starts[block] & (((finish >>> 1) & blank) >>> length);
        usedBlank |= start << length;
      }
      out[planes[block]] |= cover(start, length);
      finish = slideDown(start, blank);
      usedBlank |= reached[block] & (finish >>> 1);
    }
    out[0] = usedBlank & blank;
    return true;
  }

  /** The boundaries reached by moving up over blank cells; the carry of a sum does the moving. */
  private static long slideUp(long from, long blank) {
    return from | ((blank + (from & blank)) ^ blank);
  }

  /** The boundaries reached by moving down over blank cells, in doubling strides. */
  static long slideDown(long from, long blank) {
    long reach = from | ((from >>> 1) & blank);
    long run = blank & (blank >>> 1);
    reach |= (reach >>> 2) & run;
    run &= run >>> 2;
    reach |= (reach >>> 4) & run;
    run &= run >>> 4;
    reach |= (reach >>> 8) & run;
    run &= run >>> 8;
    reach |= (reach >>> 16) & run;
    run &= run >>> 16;
    return reach | ((reach >>> 32) & run);
  }

  private static long runStarts(long cells, int length) {
    long run = cells;
    int done = 1;
    for (; done * 2 < length; done *= 2) {
      run &= run >>> done;
    }
    return run & (run >>> (length - done));
  }

  private static long cover(long starts, int length) {
    long cells = starts;
    int done = 1;
    for (; done * 2 < length; done *= 2) {
      cells |= cells << done;
    }
    return cells | (cells << (length - done));
  }
}
