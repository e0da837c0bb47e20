package org.puzzlekit.solver.belief;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.solver.budget.Budget;
import org.puzzlekit.solver.logic.CandidateGrid;
import org.puzzlekit.solver.search.ProbingSearch;
import org.puzzlekit.solver.search.Solutions;

/**
 * Looks for solutions near a picture. It fixes cells to the picture's colours, the surest first,
 * then frees them again in growing batches and searches what is free.
 */
final class Repair {
  private final CandidateGrid board;
  private final ProbingSearch finisher;
  private final Solutions solutions;
  private final Budget budget;

  Repair(CandidateGrid board, ProbingSearch finisher, Solutions solutions, Budget budget) {
    this.board = board;
    this.finisher = finisher;
    this.solutions = solutions;
    this.budget = budget;
  }

  /** Leaves the board as it was. */
  void around(Picture picture, Beliefs beliefs, long work) {
    int[] cells = surestFirst(picture, beliefs);
    Deque<Integer> marks = new ArrayDeque<>();
    for (int fixed = 0; fixed < cells.length; ) {
      int end = fixed + Math.max(4, (cells.length - fixed) / 5);
      int mark = board.mark();
      boolean consistent = true;
      for (; consistent && fixed < Math.min(end, cells.length); fixed++) {
        consistent = fix(cells[fixed] % board.width, cells[fixed] / board.width, picture);
      }
      if (!consistent) {
        board.undo(mark);
        break;
      }
      marks.push(mark);
    }
    long limit = budget.work() + work;
    while (!marks.isEmpty()) {
      if (budget.work() < limit && !solutions.areSeveral()) {

        finisher.advance(limit - budget.work(), picture);
      }
      board.undo(marks.pop());
    }
  }

  /** Gives a cell its colour, or else rules that colour out; false if neither is possible. */
  private boolean fix(int x, int y, Picture picture) {
    int color = picture.color(x, y);
    if (!board.isOpen(y, x) || !board.allows(y, x, color)) {
      return true;
    }
    int mark = board.mark();
    board.assign(x, y, color);
    if (board.propagate()) {
      board.keep();
      return true;
    }
    board.undo(mark);
    board.exclude(x, y, color);
    return board.propagate();
  }

  /** The open cells. Those in lines where the picture breaks the clue count as less sure. */
  private int[] surestFirst(Picture picture, Beliefs beliefs) {
    int[] breaks = new int[board.lines.length];
    for (int line = 0; line < breaks.length; line++) {
      List<Block> clue =
          line < board.height ? picture.rowClue(line) : picture.columnClue(line - board.height);
      breaks[line] = board.lines[line].hasClue(clue) ? 0 : 1;
      budget.spend(10L * board.lines[line].size);
    }
    long[] keys = new long[board.width * board.height];
    int count = 0;
    for (int y = 0; y < board.height; y++) {
      budget.spend(50L * board.width);
      for (int x = 0; x < board.width; x++) {
        if (board.isOpen(y, x)) {
          long doubt = beliefs.doubt(x, y, picture.color(x, y));
          int halvings = breaks[y] + breaks[board.height + x];
          keys[count++] = ((doubt >> halvings) << Integer.SIZE) | (y * board.width + x);
        }
      }
    }
    return Arrays.stream(keys, 0, count).sorted().mapToInt(key -> (int) key).toArray();
  }
}
