package org.puzzlekit.solver.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.solver.budget.Budget;
import org.puzzlekit.solver.logic.CandidateGrid;

/** The different solutions found so far. Nothing gets in without a check against the clues. */
public final class Solutions {
  private final Nonogram puzzle;
  private final Budget budget;
  private final List<Picture> found = new ArrayList<>(2);

  public Solutions(Nonogram puzzle, Budget budget) {
    this.puzzle = puzzle;
    this.budget = budget;
    puzzle.goal().filter(puzzle::isSolvedBy).ifPresent(found::add);
  }

  /** Adds a solution unless it is known already. */
  public void add(Picture picture) {
    if (!areSeveral() && !found.contains(picture)) {
      if (!puzzle.isSolvedBy(picture)) {
        throw new IllegalStateException("the solver made a picture that breaks the clues");
      }
      found.add(picture);
    }
  }

  /** Adds a solution that a search came upon, and a second one if a swap gives it. */
  public void addWithNeighbor(Picture picture, CandidateGrid board) {
    boolean isFirst = found.isEmpty();
    add(picture);
    if (isFirst) {
      addNeighbor(board);
    }
  }

  /** Adds a second solution if a swap in the first gives one. */
  public void addNeighbor(CandidateGrid board) {
    if (found.size() == 1) {
      new Swaps(found.get(0), board.lines, budget).find().ifPresent(this::add);
    }
  }

  public @Nullable Picture first() {
    return found.isEmpty() ? null : found.get(0);
  }

  public boolean areSeveral() {
    return found.size() > 1;
  }

  public List<Picture> all() {
    return found;
  }
}
