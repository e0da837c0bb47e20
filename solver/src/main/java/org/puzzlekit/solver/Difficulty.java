package org.puzzlekit.solver;

import java.time.Duration;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.solver.budget.Budget;
import org.puzzlekit.solver.logic.CandidateGrid;

/**
 * How much reasoning a nonogram with one solution takes. It is counted, not timed, so it is the
 * same on every machine. See docs/solver.md for the method.
 */
public final class Difficulty {
  private static final int POINTS_PER_LOOK_AHEAD = 20;
  private static final int POINTS_FOR_SEARCH = 1000;
  private static final long MOST_WORK = 500_000_000;

  private long passes;
  private long lookAheads;
  private boolean needsSearch;

  private Difficulty() {}

  static Difficulty of(Nonogram puzzle) {
    Difficulty difficulty = new Difficulty();
    try (Budget endless = new Budget(Duration.ofNanos(Long.MAX_VALUE), () -> false);
        Budget budget = endless.limitedTo(MOST_WORK)) {
      difficulty.count(new CandidateGrid(puzzle, budget));
    } catch (Budget.Exhausted e) {
      difficulty.needsSearch = true;
    }
    return difficulty;
  }

  private void count(CandidateGrid board) {
    int cells = board.width * board.height;
    propagate(board);
    for (int cell = 0, fruitless = 0; board.surplus() > 0; cell = (cell + 1) % cells) {
      if (refutesAColor(board, cell % board.width, cell / board.width)) {
        lookAheads++;
        propagate(board);
        fruitless = 0;
      } else if (++fruitless == cells) {
        needsSearch = true;
        return;
      }
    }
  }

  private void propagate(CandidateGrid board) {
    long before = board.passes();
    board.propagate();
    passes += board.passes() - before;
  }

  private static boolean refutesAColor(CandidateGrid board, int x, int y) {
    for (int color : board.lines[y].colors) {
      if (board.isOpen(y, x) && board.allows(y, x, color)) {
        int mark = board.mark();
        board.assign(x, y, color);
        boolean consistent = board.propagate();
        board.undo(mark);
        if (!consistent) {
          board.exclude(x, y, color);
          return true;
        }
      }
    }
    return false;
  }

  /**
   * A point for each pass over the rows or the columns, 20 for each look ahead, and 1,000 if a
   * search is needed.
   */
  public long points() {
    return passes + POINTS_PER_LOOK_AHEAD * lookAheads + (needsSearch ? POINTS_FOR_SEARCH : 0);
  }

  /** One of {@code easy}, {@code medium}, {@code hard}, {@code expert} and {@code extreme}. */
  public String grade() {
    return needsSearch
        ? "extreme"
        : lookAheads > 0 ? "expert" : passes > 20 ? "hard" : passes > 10 ? "medium" : "easy";
  }

  @Override
  public String toString() {
    return points() + " (" + grade() + ")";
  }
}
