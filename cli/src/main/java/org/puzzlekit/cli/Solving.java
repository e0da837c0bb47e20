package org.puzzlekit.cli;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Transform;
import org.puzzlekit.api.TransformContext;
import org.puzzlekit.api.TransformInfo;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.solver.Outcome;
import org.puzzlekit.solver.Solver;
import org.puzzlekit.solver.Verdict;

/** The solver as a step of a batch, which keeps count of its verdicts. */
final class Solving implements Transform {
  private static final TransformInfo INFO =
      TransformInfo.of("solve", "Fills in the goals of nonograms.");

  private final Solver solver;
  private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);
  private @Nullable Outcome last;

  Solving(Solver solver) {
    this.solver = solver;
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
    synchronized (this) {
      verdicts.merge(outcome.verdict(), 1L, Long::sum);
      last = outcome;
    }
    return outcome.withGoal();
  }

  synchronized Map<Verdict, Long> verdicts() {
    return new EnumMap<>(verdicts);
  }

  synchronized Outcome lastOutcome() {
    return requireNonNull(last);
  }
}
