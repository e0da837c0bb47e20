package org.puzzlekit.format.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Side;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Swatch;

/** What holds for the three formats alike. */
class AllRenderingsTest {
  @ParameterizedTest
  @ValueSource(strings = {"pdf", "svg", "png"})
  void aBlankGridDoesNotDependOnItsAnswers(String format) throws IOException {
    Crossword other = Samples.smallWith(1, 0, cell -> cell.withAnswer("HEART"));
    Nonogram goalless = Samples.colored().toBuilder().goal(null).build();

    assertThat(Rendered.as(format, other).bytes)
        .isEqualTo(Rendered.as(format, Samples.small()).bytes);
    assertThat(Rendered.as(format, goalless).bytes)
        .isEqualTo(Rendered.as(format, Samples.colored()).bytes);
    assertThat(Rendered.as(format, other, "solution=true").bytes)
        .isNotEqualTo(Rendered.as(format, Samples.small(), "solution=true").bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "svg", "png"})
  void aDiagramlessKeepsItsShapeUntilSolved(String format) throws IOException {
    Crossword one = Samples.small().toBuilder().diagramless(true).build();
    CellStyle telling = CellStyle.CIRCLED.withShading(true).withBar(Side.LEFT, true);
    Crossword other =
        one.toBuilder()
            .grid(Grid.of("#AB", "CDE", "FG_").with(1, 1, cell -> cell.withStyle(telling)))
            .build();

    assertThat(Rendered.as(format, one).bytes).isEqualTo(Rendered.as(format, other).bytes);
    assertThat(Rendered.as(format, one, "solution=true").bytes)
        .isNotEqualTo(Rendered.as(format, other, "solution=true").bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "svg", "png"})
  void aSolutionThatCannotBeShownIsALoss(String format) throws IOException {
    Crossword withheld = Crossword.builder(Grid.of("??")).build();
    Map<String, Puzzle> puzzles =
        Map.of(
            "solution", withheld,
            "locked-solution", withheld.toBuilder().locked(true).build(),
            "partial-solution", Crossword.builder(Grid.of("A?")).build(),
            "goal", Samples.colored().toBuilder().goal(null).build());

    for (Map.Entry<String, Puzzle> puzzle : puzzles.entrySet()) {
      assertThat(Rendered.as(format, puzzle.getValue()).losses).isEmpty();
      assertThat(Rendered.as(format, puzzle.getValue(), "solution=true").codes())
          .containsExactly(puzzle.getKey());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "svg", "png"})
  void inksThatLookAlikeAreALoss(String format) throws IOException {
    Palette twins = Palette.of(Swatch.WHITE, List.of(Swatch.BLACK, Swatch.of(new Rgb(0x010101))));

    assertThat(Rendered.as(format, Samples.colored().toBuilder().palette(twins).build()).codes())
        .containsExactly("shades");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "svg", "png"})
  void aGridTooLargeToReadIsRefused(String format) {
    List<List<Block>> lines = Collections.nCopies(2048, Block.line(1));

    assertThatThrownBy(() -> Rendered.as(format, Nonogram.builder(lines, lines).build()))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining("2049x2049 cells");
  }
}
