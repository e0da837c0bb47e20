package org.puzzlekit.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.solver.belief.BeliefSearch;
import org.puzzlekit.solver.budget.Budget;
import org.puzzlekit.solver.logic.CandidateGrid;
import org.puzzlekit.solver.sat.SatSearch;
import org.puzzlekit.solver.search.GreedySearch;
import org.puzzlekit.solver.search.ProbingSearch;
import org.puzzlekit.solver.search.Search;
import org.puzzlekit.solver.search.Solutions;

/** One call of the solver: line logic first, then searches that take ever longer turns. */
final class Attempt {
  private static final long GREEDY_TURN = 100_000;
  private static final long FIRST_TURN = 30_000_000;

  private final Nonogram puzzle;
  private final Budget budget;
  private final Solutions solutions;

  Attempt(Nonogram puzzle, Budget budget) {
    this.puzzle = puzzle;
    this.budget = budget;
    solutions = new Solutions(puzzle, budget);
  }

  Outcome run() {
    try {
      return decide();
    } catch (Budget.Exhausted e) {
      return outcome(solutions.areSeveral() ? Verdict.MULTIPLE : Verdict.TIMEOUT, false, null);
    }
  }

  private Outcome decide() {
    List<Flaw> flaws = solutions.first() == null ? puzzle.flaws() : List.of();
    String tooLong = message(flaws, "clue-too-long");
    if (tooLong != null) {
      return outcome(Verdict.NONE, false, tooLong);
    }
    String totals = message(flaws, "totals-differ");
    if (totals != null) {
      return outcome(Verdict.NONE, false, explainTotals(totals));
    }
    CandidateGrid board = new CandidateGrid(puzzle, budget);
    if (!board.propagate()) {
      return outcome(Verdict.NONE, false, blameLine(board));
    }
    if (board.surplus() == 0) {
      solutions.add(board.picture());
      return outcome(Verdict.UNIQUE, true, null);
    }
    solutions.addNeighbor(board);
    if (!solutions.areSeveral()) {
      search(board);
    }
    if (solutions.areSeveral()) {
      return outcome(Verdict.MULTIPLE, false, null);
    }
    return outcome(solutions.first() == null ? Verdict.NONE : Verdict.UNIQUE, false, null);
  }

  private void search(CandidateGrid board) {
    if (new GreedySearch(board, solutions, budget).advance(GREEDY_TURN)) {
      return;
    }
    ProbingSearch probing = new ProbingSearch(board, solutions, budget);
    if (probing.advance(FIRST_TURN)) {
      return;
    }
    Search sat = new SatSearch(board, solutions, budget);
    Search belief = new BeliefSearch(board, probing, solutions, budget);
    long turn = FIRST_TURN;
    // With one solution known, the rest is more often a proof, which beliefs cannot give.
    while (!belief.advance(solutions.first() == null ? turn : turn / 2)
        && !sat.advance(turn)
        && !probing.advance(turn)) {
      turn += turn / 4;
    }
  }

  /** Unequal totals settle the verdict; line logic may still point to a place. */
  private String explainTotals(String totals) {
    try {
      CandidateGrid board = new CandidateGrid(puzzle, budget);
      return board.propagate() ? totals : blameLine(board) + " (" + totals + ")";
    } catch (Budget.Exhausted e) {
      return totals;
    }
  }

  private static String blameLine(CandidateGrid board) {
    int line = board.failedLine();
    String name = line < board.height ? "row " + (line + 1) : "column " + (line - board.height + 1);
    return name + " cannot be filled given the crossing lines";
  }

  private static @Nullable String message(List<Flaw> flaws, String code) {
    for (Flaw flaw : flaws) {
      if (flaw.code().equals(code)) {
        return flaw.message();
      }
    }
    return null;
  }

  private Outcome outcome(Verdict verdict, boolean lineSolvable, @Nullable String fault) {
    boolean undecided = verdict == Verdict.TIMEOUT;
    return new Outcome(
        puzzle,
        verdict,
        lineSolvable,
        solutions.all(),
        fault,
        undecided && budget.ranOutOfTime(),
        undecided && budget.ranShortOfMemory());
  }
}
