package org.puzzlekit.kind.nonogram;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.api.kind.SolveResult;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.testkit.KindContract;

class NonogramKindTest extends KindContract {
  private static final Nonogram UNIQUE =
      Nonogram.builder(Picture.of("##", "#.")).goal(null).build();
  private static final Nonogram MULTIPLE = Nonogram.builder(Picture.of("#.", ".#")).build();
  private static final Nonogram NONE =
      Nonogram.builder(List.of(Block.line(2)), List.of(Block.line(1))).build();

  @Override
  protected String kind() {
    return Nonogram.KIND;
  }

  @Override
  protected List<Puzzle> puzzles() {
    return List.of(stripes(50), stripes(123));
  }

  @Override
  protected Map<Puzzle, SolveResult.Verdict> verdicts() {
    return Map.of(
        UNIQUE,
        SolveResult.Verdict.UNIQUE,
        MULTIPLE,
        SolveResult.Verdict.MULTIPLE,
        NONE,
        SolveResult.Verdict.NONE);
  }

  private static Nonogram stripes(int width) {
    return Nonogram.builder(Picture.of(width, 12, (x, y) -> y == 0 || x % 2 == 0 ? 1 : 0)).build();
  }

  private static List<String> check(Nonogram puzzle) {
    return new NonogramKind()
        .check(puzzle, Duration.ofMinutes(1)).stream()
            .map(flaw -> flaw.code() + ": " + flaw.message())
            .toList();
  }

  @Test
  void fiftyColumnsFitTheScreenInOnePieceWithEveryClue() {
    Screen screen = new Screen(80, false);
    new NonogramKind().show(stripes(50), true, screen);
    assertThat(screen.toString())
        .contains(
            " 1 │" + "█████│".repeat(10) + "\n",
            "12 │" + "█·█·█│·█·█·│".repeat(5) + "\n",
            "Rows\n 1: 50\n 2:" + " 1".repeat(25) + "\n",
            "Columns\n 1: 12\n 2: 1\n",
            "49: 12\n50: 1\n");
  }

  @Test
  void checkingNeedsOneSolution() {
    assertThat(check(UNIQUE)).isEmpty();
    assertThat(check(MULTIPLE))
        .containsExactly(
            "several-solutions: several pictures meet the clues; two of them differ at row 1, column 1");
    assertThat(check(NONE))
        .singleElement()
        .asString()
        .startsWith("no-solution: no picture meets the clues: row 1 needs 2 cells");
  }

  @Test
  void checkingNotesAPuzzleThatLineLogicDoesNotSolve() {
    Random random = new Random(1);
    Nonogram puzzle;
    SolveResult result;
    do {
      puzzle = Nonogram.builder(Picture.of(6, 6, (x, y) -> random.nextInt(3) / 2)).build();
      result = new NonogramKind().solve(puzzle, Duration.ofMinutes(1));
    } while (result.verdict() != SolveResult.Verdict.UNIQUE
        || result.facts().get("lineSolvable").equals(true));
    assertThat(check(puzzle)).singleElement().asString().startsWith("needs-guessing");
  }
}
