package org.puzzlekit.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.MapMaker;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Transform;
import org.puzzlekit.api.TransformContext;
import org.puzzlekit.api.TransformInfo;
import org.puzzlekit.batch.Result;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.NonogramFeatures;
import org.puzzlekit.solver.Outcome;
import org.puzzlekit.solver.Solver;
import org.puzzlekit.solver.Verdict;

/** The solver as a step of a batch, which also counts the verdicts in the batch's results. */
final class Solving implements Transform {
  private static final TransformInfo INFO =
      TransformInfo.of("solve", "Fills in the goals of nonograms.");

  private final Solver solver;
  private final boolean writes;
  private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);
  // Workers run ahead of the results, and may solve a puzzle that is then dropped.
  private final Map<Puzzle, Outcome> unreported = new MapMaker().weakKeys().makeMap();
  private @Nullable Outcome last;

  Solving(Solver solver, boolean writes) {
    this.solver = solver;
    this.writes = writes;
  }

  @Override
  public TransformInfo info() {
    return INFO;
  }

  @Override
  public Puzzle apply(Puzzle puzzle, TransformContext context) {
    Nonogram nonogram = (Nonogram) puzzle;
    Outcome outcome = solver.solve(nonogram);
    context.fact("verdict", outcome.verdict().toString());
    context.fact("lineSolvable", outcome.isLineSolvable());
    outcome.fault().ifPresent(fault -> context.fact("fault", fault));
    Nonogram solved = outcome.withGoal();
    if (writes && nonogram.goal().isPresent() && !nonogram.goal().equals(solved.goal())) {
      context.loss(
          NonogramFeatures.GOAL.code(),
          "the file's own goal is replaced by one that meets the clues");
    }
    // The outcome refers to the puzzles above, so only a further copy can be a weak key.
    Nonogram key = solved.toBuilder().build();
    unreported.put(key, outcome);
    return key;
  }

  /** Takes the results in order. */
  void count(Result result) {
    Outcome outcome = result.puzzle().map(unreported::remove).orElse(null);
    if (outcome != null) {
      verdicts.merge(outcome.verdict(), 1L, Long::sum);
      last = outcome;
    }
  }

  Map<Verdict, Long> verdicts() {
    return verdicts;
  }

  Outcome lastOutcome() {
    return requireNonNull(last);
  }
}
