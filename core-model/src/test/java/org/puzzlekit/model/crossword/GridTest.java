package org.puzzlekit.model.crossword;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class GridTest {
  @Test
  void numbersEntriesOfTwoOrMoreCells() {
    Grid grid = Grid.of("AB#C", "D#_E", "FGHI");
    assertThat(grid.standardEntries())
        .extracting(Entry::toString)
        .containsExactly("1 Across", "1 Down", "2 Down", "3 Across");
    assertThat(grid.standardEntries())
        .extracting(entry -> grid.answer(entry.cells()))
        .containsExactly("AB", "ADF", "CEI", "FGHI");
    assertThat(grid.cell(3, 0).label()).isEqualTo("2");
  }

  @Test
  void endsEntriesAtBarsWhicheverNeighbourHasThem() {
    Grid right =
        Grid.of("ABCD")
            .with(1, 0, cell -> cell.withStyle(CellStyle.PLAIN.withBar(Side.RIGHT, true)));
    Grid left =
        Grid.of("ABCD")
            .with(2, 0, cell -> cell.withStyle(CellStyle.PLAIN.withBar(Side.LEFT, true)));
    assertThat(right).isEqualTo(left);
    assertThat(right.hasBar(1, 0, Side.RIGHT)).isTrue();
    assertThat(right.standardEntries())
        .extracting(entry -> right.answer(entry.cells()))
        .containsExactly("AB", "CD");
  }

  @Test
  void rejectsRaggedRows() {
    assertThatThrownBy(() -> Grid.of("ABC", "DE")).hasMessage("the row \"DE\" is not 3 cells wide");
  }
}
