package org.puzzlekit.api.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;

class EntriesByAnswerTest {
  private static final Grid GRID = Grid.of("CAT", "O#O", "WET");

  @Test
  void givesEachFreeEntryOutOnce() {
    EntriesByAnswer entries = new EntriesByAnswer(GRID, entry -> entry.number() > 1);
    assertThat(entries.take(Direction.ACROSS, "CAT")).isEmpty();
    assertThat(entries.take(Direction.DOWN, "WET")).isEmpty();
    assertThat(entries.take(Direction.ACROSS, "wet")).map(Entry::toString).hasValue("3 Across");
    assertThat(entries.take(Direction.ACROSS, "wet")).isEmpty();
  }

  @Test
  void findsSeveralEntriesOnlyIfTheySpellAllTheLetters() {
    assertThat(new EntriesByAnswer(GRID, entry -> true).takeAll("totwet"))
        .map(GRID::answer)
        .containsExactly("TOT", "WET");
    assertThat(new EntriesByAnswer(GRID, entry -> true).takeAll("TOTS")).isEmpty();
  }
}
