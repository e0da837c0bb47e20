package org.puzzlekit.format.publishers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Side;
import org.puzzlekit.testkit.FormatContract;
import org.puzzlekit.testkit.SampleFile;

class AmuseFormatTest extends FormatContract {
  private static final SampleFile RING = SampleFile.of("amuse/ring.json");

  @Override
  protected String formatId() {
    return "amuse";
  }

  @Override
  protected List<byte[]> files() {
    return List.of(RING.bytes());
  }

  @Test
  void readsTheGridColumnByColumnAlsoInAWrapper() throws IOException {
    Crossword puzzle = RING.crossword();
    assertThat(puzzle)
        .isEqualTo(
            Ring.PUZZLE.withMetadata(
                Metadata.builder().title("Ring").date(LocalDate.of(2021, 3, 3)).build()));
    assertThat(
            RING.with(
                    RING.text(),
                    "{\"data\": {\"attributes\": {\"amuse_data\": " + RING.text() + "}}}")
                .crossword())
        .isEqualTo(puzzle);
  }

  @Test
  void readsTheLookOfCellsAndWordLengths() throws IOException {
    Crossword puzzle =
        RING.with(
                "\"cellInfos\": []",
                "\"wordLengthsEnabled\": true, \"cellInfos\": [{\"x\": 1, \"y\": 1, \"isVoid\": true}, {\"x\": 2, \"y\": 0, \"isCircled\": true, \"bgColor\": \"#ff0000\", \"bottomWall\": true}]")
            .crossword();
    assertThat(puzzle.grid().cell(1, 1)).isEqualTo(Cell.ABSENT);
    assertThat(puzzle.grid().cell(2, 0).style())
        .isEqualTo(CellStyle.CIRCLED.withBackground(new Rgb(0xFF0000)));
    assertThat(puzzle.grid().hasBar(2, 0, Side.BOTTOM)).isTrue();
    assertThat(Ring.across(puzzle, 1).textWithEnumeration().plain()).isEqualTo("Wagon (4)");
  }

  @Test
  void anotherTypeOfPuzzleIsRefusedByName() throws IOException {
    assertThatThrownBy(
            () -> RING.with("\"w\"", "\"puzzleType\": \"WORD_SEARCH\", \"w\"").read().puzzle())
        .hasMessageContaining("WORD_SEARCH");
  }

  @Test
  void aWordMayNameItsCellsAndTheWordsThatItRefersTo() throws IOException {
    Crossword puzzle =
        RING.with(
                "{\"clue\": \"Wagon\"}",
                "{\"clue\": \"Wagon\", \"URLs\": [\"a.jpg\"]}, \"linkedWordIdxs\": [1, 9], \"boxesForWord\": [{\"x\": 3, \"y\": 0}, {\"x\": 3, \"y\": 1}, {\"x\": 2, \"y\": 2}]")
            .crossword();
    Clue wagon = puzzle.clues().get(0);

    assertThat(puzzle.answerTo(wagon)).isEqualTo("TOA");
    assertThat(wagon.references()).containsExactly(Ring.across(puzzle, 3).cells());
    assertThat(puzzle.attachment(Omitted.class).orElseThrow().contents())
        .containsExactly("the key \"URLs\"");
  }

  @Test
  void twoLettersWithASlashAreBothRight() throws IOException {
    Cell cell = RING.with("\"C\"", "\"C/P\"").crossword().grid().cell(0, 0);

    assertThat(cell.answer()).isEqualTo("C");
    assertThat(cell.alternatives()).containsExactly("P");
  }
}
