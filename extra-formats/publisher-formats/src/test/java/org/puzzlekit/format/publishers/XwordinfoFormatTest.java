package org.puzzlekit.format.publishers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Side;
import org.puzzlekit.testkit.FormatContract;
import org.puzzlekit.testkit.SampleFile;

class XwordinfoFormatTest extends FormatContract {
  private static final SampleFile RING = SampleFile.of("xwordinfo/ring.json");

  @Override
  protected String formatId() {
    return "xwordinfo";
  }

  @Override
  protected List<byte[]> files() {
    return List.of(RING.bytes());
  }

  @Test
  void readsThePuzzleAndKeepsTheCommentaryForAfterwards() throws IOException {
    Crossword puzzle = RING.crossword();
    assertThat(Ring.bare(puzzle)).isEqualTo(Ring.PUZZLE);
    assertThat(puzzle.metadata())
        .isEqualTo(
            Metadata.builder()
                .title("Ring & R&D")
                .author("puzzlekit")
                .date(LocalDate.of(2021, 3, 4))
                .set(Metadata.Field.COMPLETION, "A ring.")
                .build());
    assertThat(puzzle.attachments()).isEmpty();
  }

  @Test
  void cluesGoByNumberNeverByPosition() throws IOException {
    Crossword puzzle = RING.with("\"1. Wagon\", ", "").with("\"CART\", ", "").crossword();
    assertThat(puzzle.clue(Direction.ACROSS, 1)).isEmpty();
    assertThat(puzzle.answerTo(Ring.across(puzzle, 3))).isEqualTo("SLAY");
    assertThat(
            RING.with("3. Kill", "9. Kill")
                .crossword("unplaced-clue")
                .clueLists()
                .get(0)
                .clues()
                .get(1)
                .cells())
        .isEmpty();
  }

  @Test
  void theGridWinsAndAnotherAnswerBecomesAnExplanation() throws IOException {
    Crossword puzzle = RING.with("\"CART\"", "\"GOCART\"").crossword();
    assertThat(puzzle.answerTo(Ring.across(puzzle, 1))).isEqualTo("CART");
    assertThat(Ring.across(puzzle, 1).explanation().plain()).isEqualTo("Answer: GOCART");
  }

  @Test
  void anEntryStopsWhereItsAnswerDoesIfAnotherStartsInItsRun() throws IOException {
    Crossword puzzle =
        RING.with("[1, 0, 0, 2", "[1, 0, 7, 2")
            .with("\"1. Wagon\"", "\"1. State\", \"7. Right\"")
            .with("\"CART\"", "\"CA\", \"RT\"")
            .crossword();
    assertThat(puzzle.clueLists().get(0).clues())
        .extracting(puzzle::answerTo)
        .containsExactly("CA", "RT", "SLAY");
  }

  @Test
  void oddCharactersAreAnswers() throws IOException {
    for (String answer : List.of(" ", "#", "-", "0", "&", "$", "HEART")) {
      assertThat(RING.with("\"R\"", "\"" + answer + "\"").crossword().grid().cell(2, 0).answer())
          .isEqualTo(answer);
    }
  }

  @Test
  void aGridOfSpacesTakesItsLettersFromTheAnswers() throws IOException {
    SampleFile blank = RING;
    for (String letter : "CARTOSLY".split("", 8)) {
      blank = blank.with("\"" + letter + "\"", "\" \"");
    }
    assertThat(Ring.bare(blank.crossword())).isEqualTo(Ring.PUZZLE);
  }

  @Test
  void circlesShadingAndBarsAreRead() throws IOException {
    SampleFile marked = RING.with("\"circles\": null", "\"circles\": [0,1,0,0,0,0,0,0,0,0,0,0]");
    assertThat(marked.crossword().grid().cell(1, 0).style()).isEqualTo(CellStyle.CIRCLED);
    assertThat(
            marked
                .with("\"shadecircles\": null", "\"shadecircles\": \"true\"")
                .crossword()
                .grid()
                .cell(1, 0)
                .style())
        .isEqualTo(CellStyle.PLAIN.withShading(true));
    assertThat(
            RING.with("\"bbars\": null", "\"bbars\": [1, 3]")
                .crossword()
                .grid()
                .hasBar(3, 1, Side.BOTTOM))
        .isTrue();
  }

  @Test
  void looseHtmlAndDoubleEncodingAreMended() throws IOException {
    Text text =
        Ring.across(
                RING.with(
                        "Wagon",
                        "< FÃºtbol â€” R&D&#39;s <span style='text-decoration:line-through'>Flâneur</span>")
                    .crossword(),
                1)
            .text();
    assertThat(text)
        .isEqualTo(
            Text.builder()
                .append("< Fútbol — R&D's ")
                .append("Flâneur", Text.Style.STRIKE)
                .build());
  }

  @Test
  void aFailedDownloadSaysWhatItIs() throws IOException {
    assertThatThrownBy(
            () -> RING.with(RING.text(), "{\"acrossmap\": null, \"answers\": {").read().puzzle())
        .hasMessageContaining("the file ends");
    assertThatThrownBy(() -> RING.with("\"grid\": [", "\"grid\": null, \"x\": [").read().puzzle())
        .hasMessageContaining("failed download");
    assertThatThrownBy(
            () -> RING.with(RING.text(), "<!DOCTYPE html><html><title>404</title></html>").read())
        .hasMessageContaining("a web page with the title \"404\"");
  }
}
