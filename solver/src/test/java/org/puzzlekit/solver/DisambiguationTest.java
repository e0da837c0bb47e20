package org.puzzlekit.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.model.nonogram.Swatch;

class DisambiguationTest {
  private static final Solver SOLVER = Solver.create().withTimeout(Duration.ofMinutes(5));

  private static Outcome solve(Picture picture) {
    Palette palette = Palette.of(Swatch.WHITE, Collections.nCopies(3, Swatch.BLACK));
    return SOLVER.solve(
        Nonogram.builder(picture).palette(palette).build().toBuilder().goal(null).build());
  }

  private static long differences(Picture one, Picture other) {
    return IntStream.range(0, one.width() * one.height())
        .filter(
            i ->
                one.color(i % one.width(), i / one.width())
                    != other.color(i % one.width(), i / one.width()))
        .count();
  }

  private static Picture flipped(Picture picture, int cell) {
    return Picture.of(
        picture.width(),
        picture.height(),
        (x, y) -> y * picture.width() + x == cell ? 1 - picture.color(x, y) : picture.color(x, y));
  }

  @ParameterizedTest
  @CsvSource({"6, 6, 1, 60", "9, 7, 3, 15", "70, 4, 1, 2"})
  void givesOneSolutionTheSameEachTimeAndLeavesAUniquePictureAlone(
      int width, int height, int inks, int rounds) {
    Random random = new Random(width);
    int changed = 0;
    for (int round = 0; round < rounds; round++) {
      Picture picture =
          Picture.of(
              width, height, (x, y) -> random.nextInt(10) < 4 ? 1 + random.nextInt(inks) : 0);
      boolean byLineLogic = round % 2 == 0;
      Picture result = SOLVER.disambiguate(picture, byLineLogic).orElseThrow();
      Outcome before = solve(picture);

      assertThat(solve(result).solutions()).containsExactly(result);
      assertThat(solve(result).isLineSolvable() || !byLineLogic).isTrue();
      assertThat(result.equals(picture))
          .isEqualTo(byLineLogic ? before.isLineSolvable() : before.verdict() == Verdict.UNIQUE);
      if (round < 3 && width < 70) {
        assertThat(SOLVER.disambiguate(picture, byLineLogic)).contains(result);
      }
      changed += result.equals(picture) ? 0 : 1;
    }
    assertThat(changed).isPositive();
  }

  @Test
  void changesOneCellWheneverThatIsEnough() {
    Random random = new Random(5);
    int tried = 0;
    while (tried < 25) {
      Picture picture = Picture.of(6, 6, (x, y) -> random.nextInt(3) / 2);
      if (solve(picture).verdict() == Verdict.MULTIPLE
          && IntStream.range(0, 36)
              .anyMatch(cell -> solve(flipped(picture, cell)).verdict() == Verdict.UNIQUE)) {
        assertThat(differences(picture, SOLVER.disambiguate(picture, false).orElseThrow()))
            .as("%s", picture)
            .isOne();
        tried++;
      }
    }
  }

  @Test
  void prefersRemovingASpeckToMakingOne() {
    Picture picture = Picture.of("###....", "###....", "....#..", "......#");

    assertThat(SOLVER.disambiguate(picture, false))
        .hasValueSatisfying(
            result -> assertThat(result).isIn(flipped(picture, 18), flipped(picture, 27)));
  }

  @Test
  void givesNothingWhenTheTimeRunsOut() {
    Random random = new Random(1);

    assertThat(
            Solver.create()
                .withTimeout(Duration.ofNanos(1))
                .disambiguate(Picture.of(40, 40, (x, y) -> random.nextInt(2)), true))
        .isEmpty();
  }

  @Test
  void difficultyCountsPassesAndLookAheads() {
    assertThat(solve(Picture.of("##", "##")).difficulty().orElseThrow()).hasToString("1 (easy)");
    assertThat(solve(Picture.of("###", "#..", "#..")).difficulty().orElseThrow())
        .hasToString("2 (easy)");
    assertThat(solve(Picture.of("#.", ".#")).difficulty()).isEmpty();

    Random random = new Random(2);
    Outcome stuck =
        Stream.generate(() -> solve(Picture.of(6, 6, (x, y) -> random.nextInt(3) / 2)))
            .filter(outcome -> outcome.verdict() == Verdict.UNIQUE && !outcome.isLineSolvable())
            .findFirst()
            .orElseThrow();
    assertThat(stuck.difficulty().orElseThrow().grade()).isEqualTo("expert");
    assertThat(stuck.difficulty().orElseThrow().points()).isGreaterThan(20);
  }
}
