package org.puzzlekit.solver;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.solver.budget.Budget;

/**
 * Solves black-and-white and colour nonograms and decides whether their solution is unique.
 *
 * <pre>{@code
 * Outcome outcome = Solver.create().withTimeout(Duration.ofSeconds(2)).solve(puzzle);
 * }</pre>
 *
 * <p>A solver is immutable and thread-safe. Each call works on the calling thread alone, and gives
 * the same outcome every time unless it runs short of time or memory.
 */
public final class Solver {
  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(10);

  private final Duration timeout;
  private final BooleanSupplier cancelled;

  private Solver(Duration timeout, BooleanSupplier cancelled) {
    this.timeout = timeout;
    this.cancelled = cancelled;
  }

  /** A solver that gives each puzzle ten seconds. */
  public static Solver create() {
    return new Solver(DEFAULT_TIMEOUT, () -> false);
  }

  /**
   * A copy that gives each puzzle this much elapsed time before it answers {@link Verdict#TIMEOUT}.
   *
   * @throws IllegalArgumentException if the timeout is zero or negative
   */
  public Solver withTimeout(Duration timeout) {
    if (timeout.isZero() || timeout.isNegative()) {
      throw new IllegalArgumentException("the timeout must be positive, not " + timeout);
    }
    return new Solver(timeout, cancelled);
  }

  /**
   * A copy whose calls end as soon as {@code cancelled} answers true. It replaces any earlier
   * condition. It is asked often, on the solving thread, so it should be quick.
   */
  public Solver withCancellation(BooleanSupplier cancelled) {
    return new Solver(timeout, requireNonNull(cancelled));
  }

  /**
   * Decides whether the puzzle has no solution, one or several. A stored goal may shorten the
   * search, but is trusted only after it has been checked against the clues.
   *
   * @throws CancellationException if the call is cancelled or the thread is interrupted; the
   *     thread's interrupt flag stays set
   */
  public Outcome solve(Nonogram puzzle) {
    try (Budget budget = new Budget(timeout, cancelled)) {
      return new Attempt(puzzle, budget).run();
    }
  }

  /**
   * Changes as few cells of a picture as it can find, until the picture is the only solution of its
   * clues. Of equally few changes it prefers those that show least. A picture that needs none is
   * returned as it is.
   *
   * @param byLineLogic whether reasoning about one line at a time must be enough to solve it
   * @return empty if the time or the memory ran out; any other result is the same on every run
   * @throws CancellationException as {@link #solve} does
   */
  public Optional<Picture> disambiguate(Picture picture, boolean byLineLogic) {
    try (Budget budget = new Budget(timeout, cancelled)) {
      return Disambiguation.of(picture, byLineLogic, budget);
    }
  }
}
