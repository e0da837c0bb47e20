package org.puzzlekit.solver.sat;

import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.solver.budget.Budget;
import org.puzzlekit.solver.logic.CandidateGrid;
import org.puzzlekit.solver.search.Search;
import org.puzzlekit.solver.search.Solutions;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.Lbool;

/** Hands the open cells to Sat4j. It sits out while the heap has no room for the clauses. */
public final class SatSearch implements Search {
  // Beyond this Sat4j gets nowhere, and collecting its garbage would hold up the timeout.
  private static final long MOST_BYTES = 512L << 20;

  private final CandidateGrid board;
  private final Solutions solutions;
  private final Budget budget;
  private @Nullable SatEngine engine;
  private @Nullable OrderEncoding encoding;
  private boolean firstIsExcluded;

  public SatSearch(CandidateGrid board, Solutions solutions, Budget budget) {
    this.board = board;
    this.solutions = solutions;
    this.budget = budget;
  }

  @Override
  public boolean advance(long work) {
    try {
      if (engine == null || encoding == null) {
        long bytes = OrderEncoding.estimateBytes(board);
        if (bytes > MOST_BYTES || !budget.tryReserve(bytes)) {
          return false;
        }
        engine = new SatEngine(budget);
        encoding = new OrderEncoding(board, engine, budget);
        encoding.encode();
      }
      return solve(engine, encoding, budget.work() + work);
    } catch (ContradictionException e) {
      return true;
    }
  }

  private boolean solve(SatEngine engine, OrderEncoding encoding, long limit)
      throws ContradictionException {
    copyDeductions(encoding);
    while (!solutions.areSeveral()) {
      Picture first = solutions.first();
      if (first != null && !firstIsExcluded) {
        exclude(encoding, first);
        firstIsExcluded = true;
      }
      Lbool answer = engine.solveUntil(limit);
      if (answer != Lbool.TRUE) {
        return answer == Lbool.FALSE;
      }
      solutions.addWithNeighbor(
          Picture.of(board.width, board.height, (x, y) -> colorInModel(engine, encoding, x, y)),
          board);
    }
    return true;
  }

  /** Passes on what the other searches have ruled out since the encoding was made. */
  private void copyDeductions(OrderEncoding encoding) throws ContradictionException {
    for (int y = 0; y < board.height; y++) {
      for (int x = 0; x < board.width; x++) {
        budget.spend(5L * board.lines[y].colors.length);
        for (int color : board.lines[y].colors) {
          if (!board.allows(y, x, color)) {
            encoding.add(-encoding.hasColor(x, y, color));
          }
        }
      }
    }
  }

  private void exclude(OrderEncoding encoding, Picture picture) throws ContradictionException {
    int[] differences = new int[board.width * board.height];
    for (int cell = 0; cell < differences.length; cell++) {
      int x = cell % board.width;
      int y = cell / board.width;
      differences[cell] = -encoding.hasColor(x, y, picture.color(x, y));
    }
    encoding.add(differences);
  }

  private int colorInModel(SatEngine engine, OrderEncoding encoding, int x, int y) {
    for (int color : board.lines[y].colors) {
      int literal = encoding.hasColor(x, y, color);
      if (literal == OrderEncoding.TRUE
          || (literal != OrderEncoding.FALSE && engine.model(Math.abs(literal)) == (literal > 0))) {
        return color;
      }
    }
    throw new IllegalStateException("the model leaves a cell without a colour");
  }
}
