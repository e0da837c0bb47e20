package org.puzzlekit.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.solver.budget.Budget;
import org.puzzlekit.solver.logic.CandidateGrid;
import org.puzzlekit.solver.sat.SatSearch;
import org.puzzlekit.solver.search.GreedySearch;
import org.puzzlekit.solver.search.ProbingSearch;
import org.puzzlekit.solver.search.Search;
import org.puzzlekit.solver.search.Solutions;

class BruteForceTest {
  private static final List<Verdict> BY_COUNT =
      List.of(Verdict.NONE, Verdict.UNIQUE, Verdict.MULTIPLE);

  @Test
  void verdictsAgreeWithOrWithoutAGoal() {
    Random random = new Random(1);
    Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
    for (int round = 0; round < 3000; round++) {
      Nonogram puzzle = Puzzles.small(random);
      List<Picture> all = Puzzles.bruteForce(puzzle);
      Picture goal =
          all.isEmpty() || random.nextBoolean()
              ? Puzzles.noise(random, puzzle.width(), puzzle.height(), 1, 0.5)
              : all.get(random.nextInt(all.size()));
      for (Nonogram variant : List.of(puzzle, puzzle.toBuilder().goal(goal).build())) {
        Outcome outcome = Solver.create().solve(variant);
        assertThat(outcome.verdict()).isEqualTo(BY_COUNT.get(Math.min(2, all.size())));
        assertAreAmong(outcome.solutions(), all);
        seen.add(outcome.verdict());
      }
    }
    assertThat(seen).containsExactlyInAnyOrderElementsOf(BY_COUNT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"greedy", "probing", "sat"})
  void eachSearchAgreesOnItsOwnThoughOftenPaused(String name) {
    Random random = new Random(2);
    Set<Integer> counts = new HashSet<>();
    for (int searched = 0; searched < 600; ) {
      Nonogram puzzle = Puzzles.sparse(random);
      try (Budget budget = new Budget(Duration.ofMinutes(1), () -> false)) {
        CandidateGrid board = new CandidateGrid(puzzle, budget);
        if (!board.propagate() || board.surplus() == 0) {
          continue;
        }
        Solutions solutions = new Solutions(puzzle, budget);
        Search search =
            switch (name) {
              case "greedy" -> new GreedySearch(board, solutions, budget);
              case "probing" -> new ProbingSearch(board, solutions, budget);
              default -> new SatSearch(board, solutions, budget);
            };
        long turn = 100;
        while (!search.advance(turn)) {
          turn *= 2;
        }
        assertAreAmong(solutions.all(), Puzzles.bruteForce(puzzle));
        counts.add(solutions.all().size());
        searched++;
      }
    }
    assertThat(counts).containsExactlyInAnyOrder(0, 1, 2);
  }

  private static void assertAreAmong(List<Picture> found, List<Picture> all) {
    assertThat(found).hasSize(Math.min(2, all.size())).doesNotHaveDuplicates().isSubsetOf(all);
  }
}
