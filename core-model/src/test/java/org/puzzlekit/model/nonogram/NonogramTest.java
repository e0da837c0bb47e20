package org.puzzlekit.model.nonogram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.Rgb;

class NonogramTest {
  private static final Palette TWO_INKS =
      Palette.of(Swatch.WHITE, List.of(Swatch.BLACK, Swatch.UNSPECIFIED.named("r")));

  private static String sha256(String text) {
    return Hashing.sha256().hashString(text, UTF_8).toString();
  }

  @Test
  void hashesTheDocumentedText() {
    assertThat(Nonogram.builder(Picture.of("##.", "#..")).build().id())
        .isEqualTo(sha256("nonogram/1\n3x2\n2:1\n1:1\n2:1\n1:1\n\n"));
  }

  @Test
  void numbersColoursByFirstAppearance() {
    String id = sha256("nonogram/1\n3x1\n2:1,1:2\n1:1\n1:1\n1:2\n");
    assertThat(Nonogram.builder(Picture.of("221")).palette(TWO_INKS).build().id()).isEqualTo(id);
    assertThat(Nonogram.builder(Picture.of("112")).palette(TWO_INKS).goal(null).build().id())
        .isEqualTo(id);
  }

  @Test
  void letsDifferentColoursTouch() {
    Nonogram puzzle = Nonogram.builder(Picture.of("121")).palette(TWO_INKS).build();
    assertThat(puzzle.flaws()).isEmpty();
    assertThat(puzzle.features()).containsExactly(NonogramFeatures.COLORS, NonogramFeatures.GOAL);
    assertThat(puzzle.isSolvedBy(Picture.of("121"))).isTrue();
    assertThat(puzzle.isSolvedBy(Picture.of("112"))).isFalse();
    assertThat(puzzle.isSolvedBy(Picture.of("121."))).isFalse();
  }

  @Test
  void namesEachFlaw() {
    Nonogram puzzle =
        Nonogram.builder(List.of(Block.line(1, 1)), List.of(Block.line(1), Block.line()))
            .goal(Picture.of("#."))
            .build();
    assertThat(puzzle.flaws())
        .extracting(Flaw::message)
        .containsExactly(
            "row 1 needs 3 cells but the grid is 2 wide",
            "the rows fill 2 cells but the columns fill 1",
            "the goal contradicts the clue of row 1");
  }

  @Test
  void checksTotalsForEachColour() {
    Nonogram puzzle =
        Nonogram.builder(List.of(List.of(new Block(1, 2))), List.of(Block.line(1)))
            .palette(TWO_INKS)
            .build();
    assertThat(puzzle.flaws())
        .extracting(Flaw::message)
        .contains("the rows fill 1 cells of colour r but the columns fill 0");
  }

  @Test
  void rejectsAColourThatThePaletteLacks() {
    assertThatThrownBy(() -> Nonogram.builder(Picture.of("12")).build())
        .hasMessage("the palette has no colour 2");
  }

  @Test
  void givesUnspecifiedColoursDistinctShades() {
    List<Swatch> inks = new ArrayList<>(Collections.nCopies(40, Swatch.UNSPECIFIED));
    inks.add(Swatch.of(new Rgb(0xD55E00)));
    Palette palette = Palette.of(Swatch.UNSPECIFIED, inks);
    assertThat(IntStream.rangeClosed(0, 41).mapToObj(palette::displayShade))
        .doesNotHaveDuplicates();
  }
}
