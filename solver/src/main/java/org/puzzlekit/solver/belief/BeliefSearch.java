package org.puzzlekit.solver.belief;

import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.solver.budget.Budget;
import org.puzzlekit.solver.logic.CandidateGrid;
import org.puzzlekit.solver.search.ProbingSearch;
import org.puzzlekit.solver.search.Search;
import org.puzzlekit.solver.search.Solutions;

/**
 * Hardens {@link Beliefs} into a guess at the picture, time and again, and has {@link Repair} make
 * solutions of the guesses. It finds solutions that the other searches miss, but cannot show that
 * there are no more. It sits out while the heap has no room for its tables.
 */
public final class BeliefSearch implements Search {
  private static final int FIRST_SWEEPS = 40;
  private static final int MOST_SWEEPS = 150;
  private static final float LAST_SHARE = 1.1f;

  private final CandidateGrid board;
  private final Solutions solutions;
  private final Budget budget;
  private final Repair repair;
  private final Random random = new Random(1);
  private boolean hasMemory;
  private @Nullable Beliefs beliefs;
  private float firstShare;
  private int sweeps = FIRST_SWEEPS;
  private int sweep;
  private long workOnGuess;

  public BeliefSearch(
      CandidateGrid board, ProbingSearch finisher, Solutions solutions, Budget budget) {
    this.board = board;
    this.solutions = solutions;
    this.budget = budget;
    repair = new Repair(board, finisher, solutions, budget);
  }

  @Override
  public boolean advance(long work) {
    long limit = budget.work() + work;
    hasMemory = hasMemory || budget.tryReserve(Beliefs.estimateBytes(board));
    while (hasMemory && budget.work() < limit && !solutions.areSeveral()) {
      long before = budget.work();
      if (beliefs == null) {
        // No one setting suits every puzzle, so each guess draws its own.
        firstShare = -0.3f * random.nextFloat();
        beliefs = new Beliefs(board, 0.3f * random.nextFloat(), random, budget);
      }
      beliefs.sweep(firstShare + (LAST_SHARE - firstShare) * sweep / sweeps);
      workOnGuess += budget.work() - before;
      if (++sweep == sweeps) {
        useGuess(beliefs);
        beliefs = null;
        sweeps = Math.min(sweeps + sweeps / 2, MOST_SWEEPS);
        sweep = 0;
        workOnGuess = 0;
      }
    }
    return solutions.areSeveral();
  }

  private void useGuess(Beliefs hardened) {
    Picture known = solutions.first();
    if (known != null) {
      repair.around(known, hardened, workOnGuess / 2);
    }
    if (!solutions.areSeveral()) {
      Picture guess = Picture.of(board.width, board.height, hardened::likeliest);
      repair.around(guess, hardened, workOnGuess / 2);
    }
  }
}
