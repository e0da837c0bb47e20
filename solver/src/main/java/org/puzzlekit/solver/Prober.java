package org.puzzlekit.solver;

/**
 * Tries each candidate of each open cell and removes those that line logic refutes. A probe depends
 * only on the lines that it touched, so it is repeated only when one of those has changed.
 */
final class Prober {
  private final Board board;
  private final Budget budget;

  // By cell: the lines that its probes touched (no rows if they are out of date), how much they
  // settled, and the colour that settled least.
  private final long[] rowsUsed;
  private final long[] columnsUsed;
  private final float[] scores;
  private final byte[] mildestColors;

  private long changedRows;
  private long changedColumns;

  Prober(Board board, Budget budget) {
    this.board = board;
    this.budget = budget;
    int cells = budget.reserveArray((long) board.width * board.height, 21);
    rowsUsed = new long[cells];
    columnsUsed = new long[cells];
    scores = new float[cells];
    mildestColors = new byte[cells];
  }

  /** Propagates a change to the board, and notes which probes it puts out of date. */
  boolean propagate() {
    board.clearTouched();
    boolean consistent = board.propagate();
    changedRows |= board.touchedRows();
    changedColumns |= board.touchedColumns();
    return consistent;
  }

  /** Puts every probe out of date. */
  void forget() {
    changedRows = -1;
  }

  /**
   * Probes until nothing changes or the work count reaches {@code limit}; false on a contradiction.
   */
  boolean probeAll(long limit) {
    do {
      expireProbes();
      for (int y = 0; y < board.height; y++) {
        for (int word = 0; word < board.lines[y].words; word++) {
          for (long open = board.openCells(y, word); open != 0; ) {
            int x = word * Long.SIZE + Long.numberOfTrailingZeros(open);
            open &= open - 1;
            if (rowsUsed[y * board.width + x] == 0) {
              if (!probe(x, y)) {
                return false;
              }
              if (budget.work() >= limit) {
                return true;
              }
              open &= board.openCells(y, word);
            }
          }
        }
      }
    } while (changedRows != 0);
    return true;
  }

  private void expireProbes() {
    budget.spend(2L * rowsUsed.length);
    for (int cell = 0; cell < rowsUsed.length; cell++) {
      if (((rowsUsed[cell] & changedRows) | (columnsUsed[cell] & changedColumns)) != 0) {
        rowsUsed[cell] = 0;
      }
    }
    changedRows = 0;
    changedColumns = 0;
  }

  private boolean probe(int x, int y) {
    int cell = y * board.width + x;
    long before = board.surplus();
    long least = Long.MAX_VALUE;
    long most = 0;
    board.clearTouched();
    for (int color : board.lines[y].colors) {
      if (!board.allows(y, x, color)) {
        continue;
      }
      int mark = board.mark();
      board.assign(x, y, color);
      boolean consistent = board.propagate();
      long settled = before - board.surplus();
      board.undo(mark);
      if (!consistent) {
        board.exclude(x, y, color);
        return propagate();
      }
      most = Math.max(most, settled);
      if (settled < least) {
        least = settled;
        mildestColors[cell] = (byte) color;
      }
    }
    scores[cell] = (float) least * most;
    rowsUsed[cell] = board.touchedRows();
    columnsUsed[cell] = board.touchedColumns();
    return true;
  }

  /** How much branching on an open cell would settle. */
  float score(int cell) {
    return scores[cell];
  }

  /** The candidate of an open cell that leaves the most freedom. */
  int mildestColor(int cell) {
    return Byte.toUnsignedInt(mildestColors[cell]);
  }
}
