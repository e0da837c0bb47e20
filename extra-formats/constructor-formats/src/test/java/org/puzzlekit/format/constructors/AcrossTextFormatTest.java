package org.puzzlekit.format.constructors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.Attachment;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.testkit.FormatContract;
import org.puzzlekit.testkit.SampleFile;

class AcrossTextFormatTest extends FormatContract {
  private static final SampleFile RING = SampleFile.of("across-text/ring.txt");

  @Override
  protected String formatId() {
    return "across-text";
  }

  @Override
  protected List<byte[]> files() {
    return List.of(RING.bytes());
  }

  @Test
  void readsThePuzzleHoweverItIsIndented() throws IOException {
    Crossword expected = Ring.PUZZLE.withMetadata(Metadata.builder().title("Ring").build());
    assertThat(
            List.of(
                RING.crossword(),
                RING.with("\t", "").crossword(),
                RING.with("<", "  <").with("\t", "    ").crossword(),
                RING.with("PUZZLE>", "PUZZLE v2>").with("Wagon\n", "Wagon\n\n").crossword()))
        .containsOnly(expected);
  }

  @Test
  void readsCirclesRebusesAndDiagramlessBlocks() throws IOException {
    Crossword puzzle =
        RING.with("CART", "C1rT")
            .with("..", "::")
            .with("<ACROSS>", "<REBUS>\nMARK;\n1:HEA:H\n<ACROSS>")
            .crossword();
    assertThat(puzzle.grid().cells().subList(1, 3))
        .containsExactly(Cell.of("HEA"), Cell.of("R").withStyle(CellStyle.CIRCLED));
    assertThat(puzzle.isDiagramless()).isTrue();
  }

  @Test
  void aBlankLineIsAnEmptyClueOnlyIfThatMakesTheCount() throws IOException {
    assertThat(Ring.across(RING.with("Wagon", "").crossword(), 3).text().plain()).isEqualTo("Kill");
    assertThat(RING.with("\tWagon\n", "").read().diagnostics())
        .singleElement()
        .asString()
        .contains("clue-count:11: the entries are 2 but the clues 1");
  }

  @Test
  void anIndentedClueMayLookLikeATag() throws IOException {
    assertThat(Ring.across(RING.with("\tWagon", "<GRIN>").crossword(), 1).text().plain())
        .isEqualTo("<GRIN>");
    assertThat(Ring.across(RING.with("Wagon", "<TITLE>").crossword(), 1).text().plain())
        .isEqualTo("<TITLE>");
  }

  @Test
  void aShortFormOfTheSettersOwnIsReportedAsOmitted() throws IOException {
    assertThat(
            RING.with("CART", "C1RT")
                .with("<ACROSS>", "<REBUS>\n1:HEA:Q\n2:NO:N\n<ACROSS>")
                .crossword()
                .attachments())
        .flatExtracting(Attachment::contents)
        .containsExactly("the short forms of rebuses", "the rebuses that no cell uses");
  }

  @Test
  void aSizeThatDisagreesWithTheGridIsReported() throws IOException {
    assertThat(RING.with("4x3", "3x4").crossword("size-mismatch")).isEqualTo(RING.crossword());
  }

  @Test
  void aHashIsABlockInAGridWithoutFullStops() throws IOException {
    assertThat(RING.with("A..O", "A##O").crossword("dialect")).isEqualTo(RING.crossword());
  }

  @Test
  void cluesThatWereTypedWithTheirNumbersDrawAWarning() throws IOException {
    List<Clue> across = Ring.PUZZLE.clueLists().get(0).clues();
    SampleFile numbered = RING;
    for (Clue clue : across) {
      numbered = numbered.with(clue.text().plain(), clue.label() + ". " + clue.text().plain());
    }

    assertThat(numbered.crossword("bad-value").clues().get(0).text().plain()).startsWith("1. ");
  }

  @Test
  void lowerCaseLettersWithoutTheirMarkAreReported() throws IOException {
    Crossword puzzle = RING.with("CART", "caRT").crossword();

    assertThat(puzzle.attachment(Omitted.class).orElseThrow().contents())
        .singleElement()
        .asString()
        .contains("MARK;");
  }
}
