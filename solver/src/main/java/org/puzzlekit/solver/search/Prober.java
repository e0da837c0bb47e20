package org.puzzlekit.solver.search;

import java.util.Arrays;
import org.puzzlekit.solver.budget.Budget;
import org.puzzlekit.solver.logic.CandidateGrid;

/**
 * Tries each candidate of each open cell and removes those that line logic refutes. A probe depends
 * only on the lines that it touched, so it is repeated only when one of those has changed.
 */
final class Prober {
  private static final double FAILURE_GROWTH = 1.01;
  private static final double FAILURE_BONUS = 20;

  private final CandidateGrid board;
  private final Budget budget;

  // By cell: the lines that its probes touched (no rows if they are out of date), how much they
  // settled, and the colour that settled least.
  private final long[] rowsUsed;
  private final long[] columnsUsed;
  private final float[] scores;
  private final byte[] mildestColors;

  // By line: its contradictions, each counted at the weight of its time. The weight keeps growing,
  // so that old ones fade.
  private final double[] failures;
  private double failureWeight = 1;

  private long changedRows;
  private long changedColumns;

  Prober(CandidateGrid board, Budget budget) {
    this.board = board;
    this.budget = budget;
    int cells = budget.reserveArray((long) board.width * board.height, 21);
    rowsUsed = new long[cells];
    columnsUsed = new long[cells];
    failures = new double[board.lines.length];
    scores = new float[cells];
    mildestColors = new byte[cells];
  }

  /** Propagates a change to the board, and notes which probes it puts out of date. */
  boolean propagate() {
    board.clearTouched();
    boolean consistent = board.propagate();
    if (!consistent) {
      blame(board.failedLine());
    }
    changedRows |= board.touchedRows();
    changedColumns |= board.touchedColumns();
    return consistent;
  }

  private void blame(int line) {
    failures[line] += failureWeight;
    failureWeight *= FAILURE_GROWTH;
    if (failureWeight > 1e100) {
      Arrays.setAll(failures, i -> failures[i] / failureWeight);
      failureWeight = 1;
    }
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

  /**
   * The worth of branching on an open cell: how much it settles, and how troubled its lines are.
   */
  double score(int x, int y) {
    double trouble = (failures[y] + failures[board.height + x]) / failureWeight;
    return scores[y * board.width + x] * (1 + FAILURE_BONUS * trouble);
  }

  /** The candidate of an open cell that leaves the most freedom. */
  int mildestColor(int cell) {
    return Byte.toUnsignedInt(mildestColors[cell]);
  }
}
