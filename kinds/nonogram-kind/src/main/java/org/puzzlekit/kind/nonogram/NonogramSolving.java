package org.puzzlekit.kind.nonogram;

import java.time.Duration;
import java.util.List;
import org.puzzlekit.api.kind.SolveResult;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.solver.Difficulty;
import org.puzzlekit.solver.Outcome;
import org.puzzlekit.solver.Solver;
import org.puzzlekit.solver.Verdict;

/** Turns what the solver finds into the results and flaws that every kind gives. */
final class NonogramSolving {
  private NonogramSolving() {}

  static SolveResult solve(Nonogram puzzle, Duration timeout) {
    Outcome outcome = Solver.create().withTimeout(timeout).solve(puzzle);
    List<Nonogram> solved =
        outcome.solutions().stream()
            .map(picture -> puzzle.toBuilder().goal(picture).build())
            .toList();
    SolveResult result;
    if (outcome.verdict() != Verdict.TIMEOUT) {
      result = SolveResult.of(solved);
    } else if (outcome.ranOutOfTime() && outcome.ranShortOfMemory()) {
      result =
          SolveResult.undecided(solved, SolveResult.Resource.TIME, SolveResult.Resource.MEMORY);
    } else {
      result =
          SolveResult.undecided(
              solved,
              outcome.ranOutOfTime() ? SolveResult.Resource.TIME : SolveResult.Resource.MEMORY);
    }
    Difficulty difficulty = outcome.difficulty().orElse(null);
    if (difficulty != null) {
      String method =
          outcome.isLineSolvable() ? "by line logic alone" : "but not by line logic alone";
      result =
          result
              .withRemark(method + "; difficulty " + difficulty)
              .withFact("difficulty", difficulty.points())
              .withFact("grade", difficulty.grade());
    }
    return result
        .withFact("lineSolvable", outcome.isLineSolvable())
        .withFault(outcome.fault().orElse(""));
  }

  static List<Flaw> check(Nonogram puzzle, Duration timeout) {
    Outcome outcome = Solver.create().withTimeout(timeout).solve(puzzle);
    return switch (outcome.verdict()) {
      case NONE ->
          List.of(
              Flaw.of(
                  "no-solution",
                  "no picture meets the clues"
                      + outcome.fault().map(fault -> ": " + fault).orElse(""),
                  ""));
      case MULTIPLE ->
          List.of(
              Flaw.of(
                  "several-solutions",
                  "several pictures meet the clues; two of them differ at "
                      + firstDifference(outcome.solutions()),
                  ""));
      case UNIQUE ->
          outcome.isLineSolvable()
              ? List.of()
              : List.of(
                  Flaw.harmless(
                      "needs-guessing",
                      "line logic alone does not solve it, so a player has to guess or look ahead",
                      ""));
      case TIMEOUT ->
          List.of(
              Flaw.harmless(
                  "undecided",
                  "the solver ran out of "
                      + (outcome.ranOutOfTime() ? "time" : "memory")
                      + ", so it is not known whether there is just one solution",
                  ""));
    };
  }

  private static String firstDifference(List<Picture> pictures) {
    int width = pictures.get(0).width();
    int cell = 0;
    while (pictures.get(0).color(cell % width, cell / width)
        == pictures.get(1).color(cell % width, cell / width)) {
      cell++;
    }
    return "row " + (cell / width + 1) + ", column " + (cell % width + 1);
  }
}
