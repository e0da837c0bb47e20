package org.puzzlekit.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

class SolverTest {
  private static final Solver SOLVER = Solver.create();
  private static final Picture DIAGONAL = Picture.of("#.", ".#");
  private static final Picture OTHER_DIAGONAL = Picture.of(".#", "#.");

  private static Picture noise(int side) {
    return Puzzles.noise(new Random(side), side, side, 1, 0.35);
  }

  @Test
  void lineLogicSolvesAPlainPicture() {
    Picture picture = Picture.of("###", "#..", "##.");
    Outcome outcome = SOLVER.solve(Puzzles.cluesOf(picture, 1));
    assertThat(outcome.verdict()).isEqualTo(Verdict.UNIQUE).hasToString("unique");
    assertThat(outcome.isLineSolvable()).isTrue();
    assertThat(outcome.solutions()).containsExactly(picture);
    assertThat(outcome.fault()).isEmpty();
    assertThat(outcome.withGoal().goal()).contains(picture);
  }

  @Test
  void aGoalDoesNotMakeAPuzzleLineSolvable() {
    Random random = new Random(6);
    Nonogram puzzle =
        Stream.generate(() -> Nonogram.builder(Puzzles.noise(random, 5, 5, 1, 0.35)).build())
            .limit(2000)
            .filter(candidate -> Puzzles.bruteForce(candidate).size() == 1)
            .filter(
                candidate ->
                    !SOLVER.solve(candidate.toBuilder().goal(null).build()).isLineSolvable())
            .findFirst()
            .orElseThrow();
    Outcome outcome = SOLVER.solve(puzzle);
    assertThat(outcome.verdict()).isEqualTo(Verdict.UNIQUE);
    assertThat(outcome.isLineSolvable()).isFalse();
  }

  @Test
  void aGoalThatFitsIsKeptAndOneThatDoesNotIsReplaced() {
    for (Picture goal : List.of(DIAGONAL, OTHER_DIAGONAL)) {
      Nonogram puzzle = Nonogram.builder(goal).build();
      Outcome outcome = SOLVER.solve(puzzle);
      assertThat(outcome.solutions()).startsWith(goal).contains(DIAGONAL, OTHER_DIAGONAL);
      assertThat(outcome.withGoal()).isSameAs(puzzle);
    }
    Nonogram wrong = Nonogram.builder(DIAGONAL).goal(Picture.of("##", "..")).build();
    assertThat(SOLVER.solve(wrong).withGoal().goal().orElseThrow()).isIn(DIAGONAL, OTHER_DIAGONAL);
  }

  @Test
  void namesAClueThatIsTooLong() {
    int huge = Integer.MAX_VALUE;
    assertFault(
        List.of(Block.line(1), Block.line(huge, huge)),
        List.of(Block.line(1)),
        "row 2 needs 4294967295 cells but the grid is 1 wide");
  }

  @Test
  void namesALineThatCannotBeFilled() {
    assertFault(
        List.of(Block.line(2), Block.line()),
        List.of(Block.line(2), Block.line()),
        "row 1 cannot be filled given the crossing lines");
    assertFault(
        List.of(Block.line(2), Block.line(2)),
        List.of(Block.line(2), Block.line(1)),
        "column 2 cannot be filled given the crossing lines"
            + " (the rows fill 4 cells but the columns fill 3)");
  }

  @Test
  void namesUnequalTotalsWhenNoLineIsAtFault() {
    assertFault(
        Collections.nCopies(30, Block.line(1)),
        Collections.nCopies(31, Block.line(1)),
        "the rows fill 30 cells but the columns fill 31");
  }

  private static void assertFault(List<List<Block>> rows, List<List<Block>> columns, String fault) {
    Nonogram puzzle = Nonogram.builder(rows, columns).build();
    Outcome outcome = SOLVER.solve(puzzle);
    assertThat(outcome.verdict()).isEqualTo(Verdict.NONE);
    assertThat(outcome.fault()).contains(fault);
    assertThat(outcome.solutions()).isEmpty();
    assertThat(outcome.withGoal()).isSameAs(puzzle);
  }

  @Test
  void solvesTheWidestGridWithEveryColor() {
    Picture picture = Picture.of(2048, 64, (x, y) -> (x + y) % 256);
    Outcome outcome =
        SOLVER.withTimeout(Duration.ofMinutes(5)).solve(Puzzles.cluesOf(picture, 255));
    assertThat(outcome.solutions()).containsExactly(picture);
  }

  @Test
  void aTimeoutCarriesTheGoalIfItFits() {
    Nonogram puzzle = Nonogram.builder(noise(200)).build();
    Outcome outcome = SOLVER.withTimeout(Duration.ofNanos(1)).solve(puzzle);
    assertThat(outcome.verdict()).isEqualTo(Verdict.TIMEOUT);
    assertThat(outcome.solutions()).containsExactly(noise(200));
  }

  @Test
  void aTimeoutMustBePositiveAndMayBeHuge() {
    assertThatThrownBy(() -> SOLVER.withTimeout(Duration.ZERO))
        .isInstanceOf(IllegalArgumentException.class);
    Solver patient = SOLVER.withTimeout(Duration.ofSeconds(Long.MAX_VALUE));
    assertThat(patient.solve(Puzzles.cluesOf(noise(20), 1)).verdict()).isEqualTo(Verdict.MULTIPLE);
  }

  @Test
  void cancellationEndsACallThatIsUnderWay() {
    AtomicInteger polls = new AtomicInteger();
    Solver solver = SOLVER.withCancellation(() -> polls.incrementAndGet() == 20);
    assertThatThrownBy(() -> solver.solve(Puzzles.cluesOf(noise(60), 1)))
        .isInstanceOf(CancellationException.class);
    assertThat(polls).hasValue(20);
  }

  @Test
  void interruptionEndsACallAndKeepsTheFlag() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> SOLVER.solve(Puzzles.cluesOf(DIAGONAL, 1)))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void concurrentCallsGiveTheSameSolutions() {
    Solver solver = SOLVER.withTimeout(Duration.ofMinutes(5));
    Nonogram puzzle = Puzzles.cluesOf(noise(24), 1);
    List<Picture> expected = solver.solve(puzzle).solutions();
    assertThat(IntStream.range(0, 4).parallel().mapToObj(i -> solver.solve(puzzle).solutions()))
        .containsOnly(expected);
    assertThat(expected).hasSize(2);
  }
}
