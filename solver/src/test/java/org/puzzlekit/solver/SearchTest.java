package org.puzzlekit.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.solver.belief.BeliefSearch;
import org.puzzlekit.solver.budget.Budget;
import org.puzzlekit.solver.logic.CandidateGrid;
import org.puzzlekit.solver.sat.SatSearch;
import org.puzzlekit.solver.search.GreedySearch;
import org.puzzlekit.solver.search.ProbingSearch;
import org.puzzlekit.solver.search.Search;
import org.puzzlekit.solver.search.Solutions;
import org.puzzlekit.solver.search.Swaps;

/** Grids too large for brute force, where the searches check each other. */
class SearchTest {
  private static final long AMPLE_WORK = 20_000_000_000L;

  private static Budget budget() {
    return new Budget(Duration.ofMinutes(5), () -> false);
  }

  private static CandidateGrid propagated(Nonogram puzzle, Budget budget) {
    CandidateGrid board = new CandidateGrid(puzzle, budget);
    assertThat(board.propagate()).isTrue();
    return board;
  }

  @ParameterizedTest
  @CsvSource({"16, 16, 1, 0.5", "12, 12, 3, 0.75", "70, 5, 1, 0.65", "4, 130, 2, 0.85"})
  void probingAndSatCountAlike(int width, int height, int inks, double density) {
    Random random = new Random(width);
    Set<Integer> counts = new HashSet<>();
    for (int round = 0; round < 40; round++) {
      Nonogram puzzle = Puzzles.cluesOf(Puzzles.noise(random, width, height, inks, density), inks);
      try (Budget budget = budget()) {
        Solutions byProbing = new Solutions(puzzle, budget);
        Solutions bySat = new Solutions(puzzle, budget);
        Search probing = new ProbingSearch(propagated(puzzle, budget), byProbing, budget);
        Search sat = new SatSearch(propagated(puzzle, budget), bySat, budget);
        assertThat(probing.advance(AMPLE_WORK)).isTrue();
        assertThat(sat.advance(AMPLE_WORK)).isTrue();
        assertThat(bySat.all()).hasSameSizeAs(byProbing.all());
        counts.add(bySat.all().size());
      }
    }
    assertThat(counts).containsExactlyInAnyOrder(1, 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void beliefsFindSolutionsAndLeaveTheBoardAsItWas(int inks) {
    Nonogram puzzle = Puzzles.cluesOf(Puzzles.noise(new Random(4), 22, 22, inks, 0.3), inks);
    try (Budget budget = budget()) {
      CandidateGrid board = propagated(puzzle, budget);
      long surplus = board.surplus();
      Solutions solutions = new Solutions(puzzle, budget);
      ProbingSearch finisher = new ProbingSearch(board, solutions, budget);
      assertThat(new BeliefSearch(board, finisher, solutions, budget).advance(AMPLE_WORK)).isTrue();
      assertThat(solutions.all()).hasSize(2).allMatch(puzzle::isSolvedBy);
      assertThat(board.surplus()).isPositive().isEqualTo(surplus);
    }
  }

  @Test
  void oneGreedyDescentDecidesALargeLoosePuzzle() {
    Nonogram puzzle = Puzzles.cluesOf(Picture.of(200, 200, (x, y) -> x == y ? 1 : 0), 1);
    try (Budget budget = budget()) {
      Solutions solutions = new Solutions(puzzle, budget);
      assertThat(new GreedySearch(propagated(puzzle, budget), solutions, budget).advance(1))
          .isTrue();
      assertThat(solutions.all()).hasSize(2);
    }
  }

  @Test
  void optionalSearchesSitOutWhileMemoryIsShort() {
    Nonogram puzzle = Puzzles.cluesOf(Picture.of("#.", ".#"), 1);
    try (Budget budget = budget()) {
      CandidateGrid board = propagated(puzzle, budget);
      Solutions solutions = new Solutions(puzzle, budget);
      ProbingSearch finisher = new ProbingSearch(board, solutions, budget);
      Search beliefs = new BeliefSearch(board, finisher, solutions, budget);
      Search sat = new SatSearch(board, solutions, budget);
      try (Budget rival = budget()) {
        for (long bytes = 1L << 50; bytes > 0; bytes /= 2) {
          rival.tryReserve(bytes);
        }
        assertThat(beliefs.advance(AMPLE_WORK)).isFalse();
        assertThat(sat.advance(AMPLE_WORK)).isFalse();
        assertThat(Solver.create().solve(puzzle).verdict()).isEqualTo(Verdict.TIMEOUT);
      }
      assertThat(sat.advance(AMPLE_WORK)).isTrue();
    }
  }

  @Test
  void satCanBeCancelledAndStartsNoThread() {
    Nonogram puzzle = Puzzles.cluesOf(Puzzles.noise(new Random(5), 40, 40, 1, 0.35), 1);
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    AtomicInteger polls = new AtomicInteger();
    try (Budget budget = new Budget(Duration.ofMinutes(5), () -> polls.incrementAndGet() > 500)) {
      Search sat = new SatSearch(propagated(puzzle, budget), new Solutions(puzzle, budget), budget);
      assertThatThrownBy(() -> sat.advance(AMPLE_WORK))
          .isInstanceOf(CancellationException.class)
          .hasStackTraceContaining("isSatisfiable");
    }
    assertThat(Thread.getAllStackTraces().keySet())
        .filteredOn(thread -> thread.getName().startsWith("Timer"))
        .isSubsetOf(before);
  }

  @Test
  void swapsMoveBlocksAtTheCornersOfARectangle() {
    assertThat(swap("#..", "...", "..#")).contains(Picture.of("..#", "...", "#.."));
    assertThat(swap("##.", ".##")).contains(Picture.of(".##", "##."));
    assertThat(swap("1.", ".2")).isEmpty();
    assertThat(swap("#.#", ".#.")).isEmpty();
  }

  private static Optional<Picture> swap(String... rows) {
    Picture picture = Picture.of(rows);
    try (Budget budget = budget()) {
      return new Swaps(
              picture, new CandidateGrid(Puzzles.cluesOf(picture, 2), budget).lines, budget)
          .find();
    }
  }
}
