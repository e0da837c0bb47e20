package org.puzzlekit.solver.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.solver.budget.Budget;
import org.puzzlekit.solver.logic.CandidateGrid;

/** Depth-first search that probes at every node. Each turn is a restart. */
public final class ProbingSearch implements Search {
  private record Choice(int mark, int x, int y, int color) {}

  private static final double NOISE = 0.5;

  private final CandidateGrid board;
  private final Solutions solutions;
  private final Budget budget;
  private final Prober prober;
  private final Deque<Choice> choices = new ArrayDeque<>();
  private final Random random = new Random(1);

  public ProbingSearch(CandidateGrid board, Solutions solutions, Budget budget) {
    this.board = board;
    this.solutions = solutions;
    this.budget = budget;
    prober = new Prober(board, budget);
  }

  @Override
  public boolean advance(long work) {
    return advance(work, solutions.first());
  }

  /** As {@link #advance(long)}, trying the colours of a picture first. */
  public boolean advance(long work, @Nullable Picture hint) {
    long limit = budget.work() + work;
    prober.forget();
    boolean consistent = true;
    while (true) {
      consistent = consistent && prober.probeAll(limit);
      if (consistent && board.surplus() == 0) {
        solutions.addWithNeighbor(board.picture(), board);
        consistent = false;
      }
      if (solutions.areSeveral() || (!consistent && choices.isEmpty())) {
        return true;
      }
      if (!consistent) {
        Choice refuted = choices.pop();
        board.undo(refuted.mark);
        board.exclude(refuted.x, refuted.y, refuted.color);
        prober.forget();
      } else if (budget.work() >= limit) {
        break;
      } else {
        Choice choice = choose(hint);
        choices.push(choice);
        board.assign(choice.x, choice.y, choice.color);
      }
      consistent = prober.propagate();
    }
    while (!choices.isEmpty()) {
      board.undo(choices.pop().mark);
    }
    return false;
  }

  private Choice choose(@Nullable Picture hint) {
    int best = 0;
    double bestScore = -1;
    for (int y = 0; y < board.height; y++) {
      for (int word = 0; word < board.lines[y].words; word++) {
        for (long open = board.openCells(y, word); open != 0; open &= open - 1) {
          int x = word * Long.SIZE + Long.numberOfTrailingZeros(open);
          double score = prober.score(x, y);
          // Noise makes restarts differ; it is drawn only where it could matter.
          if (score * (1 + NOISE) > bestScore) {
            score *= 1 + NOISE * random.nextFloat();
          }
          if (score > bestScore) {
            bestScore = score;
            best = y * board.width + x;
          }
        }
      }
    }
    int x = best % board.width;
    int y = best / board.width;
    int color =
        hint != null && board.allows(y, x, hint.color(x, y))
            ? hint.color(x, y)
            : prober.mildestColor(best);
    return new Choice(board.mark(), x, y, color);
  }
}
