package org.puzzlekit.format.jpz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.puzzlekit.format.jpz.JpzFiles.losses;
import static org.puzzlekit.format.jpz.JpzFiles.read;
import static org.puzzlekit.format.jpz.JpzFiles.write;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;

class JpzWriterTest {
  private static final Grid GRID = Grid.of("CAT", "O#O");

  private static Crossword withAcross(Clue... clues) {
    return Crossword.builder(GRID)
        .clueLists(List.of(ClueList.of(Direction.ACROSS, List.of(clues))))
        .build();
  }

  @Test
  void keepsWhatTheModelLacksThroughAnEdit() throws IOException {
    Crossword puzzle = read(JpzFiles.EVERYTHING);
    Crossword edited = puzzle.withMetadata(puzzle.metadata().toBuilder().title("New").build());
    assertThat(write(edited))
        .contains(
            "cursor-color",
            "only-if-correct=\"false\"",
            "<actions/>",
            "alphabet=",
            "<series>Animals",
            "\"star\"",
            "<encoded-image>AAAA",
            "solution=\"cat toy\"",
            "tags=\"easy\"",
            "is-link=",
            "<note>Short",
            "<a href=\"firm.html\">")
        .doesNotContain("Pets");
    assertThat(read(write(edited))).isEqualTo(edited);
    assertThat(losses(edited)).isEmpty();
  }

  @Test
  void dropsSpeltAnswersWithTheSolution() throws IOException {
    Crossword withheld = read(JpzFiles.EVERYTHING).toBuilder().grid(Grid.of("???", "?_?")).build();
    assertThat(write(withheld)).doesNotContain("solution=");
    assertThat(losses(withheld)).containsExactly("extras");
  }

  @Test
  void putsAnArrowwordsCluesBackInTheGrid() throws IOException {
    Crossword puzzle = read(JpzFiles.ARROWWORD);
    assertThat(write(puzzle)).contains("type=\"clue\"", "<arrow ").doesNotContain("<clues");
    assertThat(read(write(puzzle))).isEqualTo(puzzle);
  }

  @Test
  void keepsEveryStyleOfMarkupAndKeepsTextAsText() throws IOException {
    Text.Builder text = Text.builder().append("R&D <i>a</i>\n  b");
    for (Text.Style style : Text.Style.values()) {
      text.append(" ").append("x", style, Text.Style.BOLD);
    }
    Crossword puzzle = withAcross(GRID.standardEntries().get(0).clue(text.build()));
    assertThat(read(write(puzzle))).isEqualTo(puzzle);
    assertThat(losses(puzzle)).isEmpty();
    assertThat(losses(Crossword.builder(GRID).across(1, "bell\u0007").build()))
        .containsExactly("text");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "#", "<", "HEART"})
  void keepsAnAnswerAndItsCircle(String answer) throws IOException {
    Grid grid =
        GRID.with(0, 0, cell -> cell.withAnswer(answer).withStyle(CellStyle.CIRCLED))
            .with(1, 1, cell -> cell.withGiven(answer));
    assertThat(read(write(Crossword.builder(grid).build())).grid()).isEqualTo(grid);
  }

  @Test
  void turnsShadingIntoGreyAndSaysSo() throws IOException {
    Crossword puzzle =
        Crossword.builder(
                GRID.with(0, 0, cell -> cell.withStyle(CellStyle.PLAIN.withShading(true))))
            .build();
    assertThat(write(puzzle)).contains("background-color=\"#dcdcdc\"").doesNotContain("circle");
    assertThat(losses(puzzle)).containsExactly("shading");
  }

  @Test
  void writesAnEnumerationOnce() throws IOException {
    Crossword puzzle =
        withAcross(GRID.standardEntries().get(0).clue(Text.of("Pet")).withEnumeration("3"));
    assertThat(write(puzzle)).contains("format=\"3\">Pet</clue>");
  }

  @Test
  void neverLetsANumberMoveAClue() throws IOException {
    Clue joined =
        Clue.of("1/2", Text.of("Joined"), GRID.standardEntries().get(0).cells())
            .withContinuations(List.of(GRID.standardEntries().get(2).cells()));
    Crossword puzzle = withAcross(Clue.of("1", Text.of("Nowhere"), List.of()), joined);
    assertThat(read(write(puzzle))).isEqualTo(puzzle);
  }
}
