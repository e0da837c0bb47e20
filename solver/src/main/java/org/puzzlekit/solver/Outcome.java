package org.puzzlekit.solver;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/** What a {@link Solver} found out about one nonogram. Immutable. */
public final class Outcome {
  private final Nonogram puzzle;
  private final Verdict verdict;
  private final boolean lineSolvable;
  private final List<Picture> solutions;
  private final @Nullable String fault;
  private final boolean ranOutOfTime;
  private final boolean ranShortOfMemory;

  Outcome(
      Nonogram puzzle,
      Verdict verdict,
      boolean lineSolvable,
      List<Picture> solutions,
      @Nullable String fault,
      boolean ranOutOfTime,
      boolean ranShortOfMemory) {
    this.puzzle = puzzle;
    this.verdict = verdict;
    this.lineSolvable = lineSolvable;
    this.solutions = List.copyOf(solutions);
    this.fault = fault;
    this.ranOutOfTime = ranOutOfTime;
    this.ranShortOfMemory = ranShortOfMemory;
  }

  /** How many solutions the puzzle has. */
  public Verdict verdict() {
    return verdict;
  }

  /**
   * Whether reasoning about one row or column at a time settles every cell. Only a {@link
   * Verdict#UNIQUE} puzzle can be line solvable.
   */
  public boolean isLineSolvable() {
    return lineSolvable;
  }

  /**
   * How hard a puzzle with one solution is; empty for any other verdict. Each call counts anew, for
   * up to about a second.
   */
  public Optional<Difficulty> difficulty() {
    return verdict == Verdict.UNIQUE ? Optional.of(Difficulty.of(puzzle)) : Optional.empty();
  }

  /**
   * The solutions found, each checked against the clues: one for {@link Verdict#UNIQUE}, two
   * different ones for {@link Verdict#MULTIPLE}, none for {@link Verdict#NONE}, and at most one for
   * {@link Verdict#TIMEOUT}. A stored goal that meets the clues comes first.
   */
  public List<Picture> solutions() {
    return solutions;
  }

  /**
   * Why there is no solution, as a clause such as "row 7 needs 22 cells but the grid is 20 wide" or
   * "column 3 cannot be filled given the crossing lines". Empty for other verdicts than {@link
   * Verdict#NONE}, and where only a search shows that the clues contradict each other.
   */
  public Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  /** Whether the verdict is {@link Verdict#TIMEOUT} because the time did run out. */
  public boolean ranOutOfTime() {
    return ranOutOfTime;
  }

  /**
   * Whether the verdict is {@link Verdict#TIMEOUT} and the heap was too small. That either ended
   * the call, or kept a search from taking part until the time ran out.
   */
  public boolean ranShortOfMemory() {
    return ranShortOfMemory;
  }

  /**
   * The puzzle with the first of the {@link #solutions} as its goal. A goal that meets the clues is
   * kept, and the puzzle is unchanged when no solution is known.
   */
  public Nonogram withGoal() {
    if (solutions.isEmpty() || puzzle.goal().equals(Optional.of(solutions.get(0)))) {
      return puzzle;
    }
    return puzzle.toBuilder().goal(solutions.get(0)).build();
  }

  /** A summary for logs; its form may change. */
  @Override
  public String toString() {
    return verdict + (lineSolvable ? ", line solvable" : "") + (fault == null ? "" : ": " + fault);
  }
}
