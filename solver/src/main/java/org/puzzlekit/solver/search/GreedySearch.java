package org.puzzlekit.solver.search;

import java.util.ArrayDeque;
import java.util.Deque;
import org.puzzlekit.solver.budget.Budget;
import org.puzzlekit.solver.logic.CandidateGrid;

/**
 * Depth-first search in reading order with line logic alone. It decides small puzzles, and large
 * ones so loose that almost any choice leads to a solution, where probing each cell would be waste.
 */
public final class GreedySearch implements Search {
  private record Choice(int mark, int cell, int color) {}

  private final CandidateGrid board;
  private final Solutions solutions;
  private final Budget budget;

  public GreedySearch(CandidateGrid board, Solutions solutions, Budget budget) {
    this.board = board;
    this.solutions = solutions;
    this.budget = budget;
  }

  /** Counts the work from the first dead end, so that a descent that goes well is finished. */
  @Override
  public boolean advance(long work) {
    Deque<Choice> choices = new ArrayDeque<>();
    long limit = Long.MAX_VALUE;
    int cell = 0;
    boolean consistent = true;
    while (!consistent || budget.work() < limit) {
      if (consistent && board.surplus() == 0) {
        solutions.addWithNeighbor(board.picture(), board);
        consistent = false;
      }
      if (solutions.areSeveral() || (!consistent && choices.isEmpty())) {
        return true;
      }
      if (consistent) {
        cell = nextOpenCell(cell);
        int color = firstInk(cell % board.width, cell / board.width);
        choices.push(new Choice(board.mark(), cell, color));
        board.assign(cell % board.width, cell / board.width, color);
      } else {
        limit = Math.min(limit, budget.work() + work);
        Choice refuted = choices.pop();
        cell = refuted.cell;
        board.undo(refuted.mark);
        board.exclude(cell % board.width, cell / board.width, refuted.color);
      }
      consistent = board.propagate();
    }
    while (!choices.isEmpty()) {
      board.undo(choices.pop().mark);
    }
    return false;
  }

  private int nextOpenCell(int from) {
    int cell = from;
    while (!board.isOpen(cell / board.width, cell % board.width)) {
      budget.spend(2L * board.paletteSize);
      cell++;
    }
    return cell;
  }

  private int firstInk(int x, int y) {
    int[] colors = board.lines[y].colors;
    int plane = 1;
    while (!board.allows(y, x, colors[plane])) {
      plane++;
    }
    return colors[plane];
  }
}
