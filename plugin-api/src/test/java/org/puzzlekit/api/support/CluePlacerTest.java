package org.puzzlekit.api.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

class CluePlacerTest {
  private static final Grid GRID = Grid.of("CAT", "O#O", "WET");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1|CAT",
        "1/3|CATWET",
        "1,3|CATWET",
        "1a/2d|CATTOT",
        "1 & 2|CATTOT",
        "1 Across and 1 Down|CATCOW",
        "1/9|CAT",
        "3/1|WETCAT",
        "9|''"
      })
  void aLabelNamesTheEntries(String label, String answer) {
    CluePlacer placer = new CluePlacer(GRID);
    Clue clue = Clue.of(label, Text.of("x"), placer.find(label, Direction.ACROSS));
    Clue linked =
        placer.link(List.of(ClueList.of(Direction.ACROSS, List.of(clue)))).get(0).clues().get(0);
    assertThat(GRID.answer(linked.allCells())).isEqualTo(answer);
  }

  @Test
  void aLinkedNumberAtTheRightEndRunsLeftwards() {
    Grid grid =
        Grid.of("TAC")
            .with(0, 0, cell -> cell.withLabel(""))
            .with(2, 0, cell -> cell.withLabel("1"));
    assertThat(CluePlacer.runLeftwards(grid, List.of("1/3"))).isTrue();
    assertThat(CluePlacer.runLeftwards(GRID, List.of("1/2"))).isFalse();
  }

  @Test
  void dividesCellsOnlyIntoWholeEntries() {
    CluePlacer placer = new CluePlacer(GRID);
    List<Position> cells = new ArrayList<>(placer.find("1", Direction.ACROSS));
    cells.addAll(placer.find("2", Direction.DOWN));
    assertThat(placer.split(cells)).map(GRID::answer).containsExactly("CAT", "TOT");
    assertThat(placer.split(cells.subList(0, 5))).isEmpty();
  }
}
