package org.puzzlekit.format.publishers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.testkit.FormatContract;
import org.puzzlekit.testkit.SampleFile;

class GuardianFormatTest extends FormatContract {
  private static final SampleFile RING = SampleFile.of("guardian/ring.json");

  @Override
  protected String formatId() {
    return "guardian";
  }

  @Override
  protected List<byte[]> files() {
    return List.of(RING.bytes());
  }

  @Test
  void laysTheEntriesOutAndLinksThem() throws IOException {
    Crossword puzzle = RING.crossword();
    assertThat(puzzle.grid()).isEqualTo(Ring.PUZZLE.grid());
    Clue first = Ring.across(puzzle, 1);
    assertThat(puzzle.labelOf(first) + " " + puzzle.answerTo(first)).isEqualTo("1, 2 CARTTOY");
    assertThat(first.text())
        .isEqualTo(
            Text.builder()
                .append("Wagon and ")
                .append("plaything", Text.Style.ITALIC)
                .append(" (4,3)")
                .build());
    assertThat(puzzle.answerTo(puzzle.clue(Direction.DOWN, 2).orElseThrow())).isEqualTo("TOY");
    assertThat(puzzle.metadata().date()).as("the day in London").contains(LocalDate.of(2020, 7, 1));
    assertThat(puzzle.attachments()).isEmpty();
  }

  @Test
  void aPuzzleWithoutSolutionsIsWithheld() throws IOException {
    Crossword puzzle = RING.with("\"solution\"", "\"humanNumber2\"").crossword();
    assertThat(puzzle.solution()).isEqualTo(Crossword.Solution.WITHHELD);
    assertThat(puzzle.id()).isEqualTo(RING.crossword().id());
  }

  @Test
  void aLinkToNoEntryIsLeftOut() throws IOException {
    assertThat(
            Ring.across(RING.with("\"2-down\"]", "\"9-down\"]").crossword("bad-value"), 1)
                .continuations())
        .isEmpty();
  }

  @Test
  void crossingsThatDisagreeKeepBothLetters() throws IOException {
    Crossword puzzle = RING.with("\"TOY\"", "\"BOY\"").crossword("answer-mismatch");
    assertThat(puzzle.grid().cell(3, 0).answerToShow()).isEqualTo("T/B");
    assertThat(RING.with("\"CAS\"", "\"çAs\"").crossword().grid()).isEqualTo(Ring.PUZZLE.grid());
  }

  @Test
  void aMisplacedEntryGoesToItsNumberOrIsCut() throws IOException {
    assertThat(
            RING.with(
                    "\"x\": 0, \"y\": 0}, \"separatorLocations\": {}, \"solution\": \"CART\"",
                    "\"x\": 0, \"y\": 2}, \"separatorLocations\": {}, \"solution\": \"CART\"")
                .crossword("bad-value"))
        .isEqualTo(RING.crossword());
    assertThat(
            Ring.across(
                    RING.with("\"x\": 0, \"y\": 2", "\"x\": 0, \"y\": 7")
                        .crossword("size-mismatch"),
                    3)
                .text()
                .plain())
        .isEqualTo("Kill (4)");
  }

  @Test
  void controlCharactersBecomeQuotationMarks() throws IOException {
    assertThat(
            Ring.across(RING.with("Kill", "\u0093It\u0090s up\u0094 & out").crossword(), 3)
                .text()
                .plain())
        .isEqualTo("“It’s up” & out (4)");
  }
}
