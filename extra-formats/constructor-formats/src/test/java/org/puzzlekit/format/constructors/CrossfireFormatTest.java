package org.puzzlekit.format.constructors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.testkit.FormatContract;
import org.puzzlekit.testkit.SampleFile;

class CrossfireFormatTest extends FormatContract {
  private static final SampleFile RING = SampleFile.of("crossfire/ring.cfp");

  @Override
  protected String formatId() {
    return "crossfire";
  }

  @Override
  protected List<byte[]> files() {
    return List.of(RING.bytes());
  }

  @Test
  void readsThePuzzle() throws IOException {
    assertThat(RING.crossword())
        .isEqualTo(Ring.PUZZLE.withMetadata(Metadata.builder().title("Ring").build()));
  }

  @Test
  void readsCirclesRebusesAndUnfilledCells() throws IOException {
    Grid grid =
        RING.with("CART", "C@ T")
            .with(
                "<CIRCLES></CIRCLES>",
                "<CIRCLES>1, 11</CIRCLES><REBUSES><REBUS input='@' letters='hea'/></REBUSES>")
            .crossword()
            .grid();
    assertThat(List.of(grid.cell(1, 0), grid.cell(2, 0), grid.cell(3, 2)))
        .containsExactly(
            Cell.of("HEA").withStyle(CellStyle.CIRCLED),
            Cell.EMPTY,
            Cell.of("Y").withStyle(CellStyle.CIRCLED));
  }

  @Test
  void numbersThatDoNotFitTheGridGiveWayToTheOrder() throws IOException {
    assertThat(RING.with("num=\"3\"", "num=\"2\"").crossword("bad-value"))
        .isEqualTo(RING.crossword());
  }

  @Test
  void aTagThatASetterTypesStaysText() throws IOException {
    Crossword puzzle = RING.with(">Wagon<", ">What &lt;p&gt; starts<").crossword();

    assertThat(puzzle.clues().get(0).text().plain()).isEqualTo("What <p> starts");
  }
}
