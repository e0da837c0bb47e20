package org.puzzlekit.format.constructors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.testkit.FormatContract;
import org.puzzlekit.testkit.SampleFile;

class XpfFormatTest extends FormatContract {
  private static final SampleFile RING = SampleFile.of("xpf/ring.xpf");

  @Override
  protected String formatId() {
    return "xpf";
  }

  @Override
  protected List<byte[]> files() {
    return List.of(RING.bytes());
  }

  @Test
  void readsThePuzzle() throws IOException {
    assertThat(RING.crossword())
        .isEqualTo(
            Ring.PUZZLE.withMetadata(
                Metadata.builder().title("Ring").date(LocalDate.of(2021, 3, 4)).build()));
  }

  @Test
  void readsCirclesAndRebusesByRowAndColumnFromOne() throws IOException {
    Crossword puzzle =
        RING.with(
                "<Clues>",
                "<Circles><Circle Row='1' Col='2'/></Circles><RebusEntries><Rebus Row='1' Col='2' Short='A'>HA</Rebus></RebusEntries><Clues>")
            .with("\"CART\"", "\"CHART\"")
            .crossword();
    assertThat(puzzle.grid().cell(1, 0)).isEqualTo(Cell.of("HA").withStyle(CellStyle.CIRCLED));
  }

  @Test
  void aBadPuzzleFailsAloneAndSpacesAreEmptyCells() throws IOException {
    List<Reading> readings =
        RING.with(
                "</Puzzles>",
                "<Puzzle><Grid><Row>AB</Row><Row>A</Row></Grid></Puzzle><Puzzle><Grid><Row>  .</Row></Grid></Puzzle></Puzzles>")
            .readAll();
    assertThat(readings).extracting(Reading::isFailed).containsExactly(false, true, false);
    assertThat(readings.get(2).puzzle(Crossword.class).grid()).isEqualTo(Grid.of("??#"));
  }

  @Test
  void aFileThatBreaksOffKeepsItsWholePuzzles() throws IOException {
    assertThat(RING.with("</Puzzles>", "<Puz").readAll())
        .extracting(Reading::isFailed)
        .containsExactly(false, true);
  }

  @Test
  void markupMayBeRealElements() throws IOException {
    String text = Ring.PUZZLE.clues().get(0).text().plain();

    assertThat(RING.with(text, "One<br/><i>two</i>").crossword().clues().get(0).text())
        .isEqualTo(Text.builder().append("One\n").append("two", Text.Style.ITALIC).build());
  }

  @Test
  void aSecondAuthorIsNotDroppedSilently() throws IOException {
    Crossword puzzle =
        RING.with("<Grid>", "<Author>Ann</Author><Author>Bob</Author><Grid>").crossword();

    assertThat(puzzle.attachment(Omitted.class).orElseThrow().contents())
        .containsExactly("a second element <Author>");
  }
}
