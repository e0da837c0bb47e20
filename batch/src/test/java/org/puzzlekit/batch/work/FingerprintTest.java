package org.puzzlekit.batch.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

class FingerprintTest {
  private static final Crossword BLANK = Crossword.builder(Grid.of("CAT")).across(1, "Pet").build();

  private static Fingerprint of(Puzzle puzzle) {
    return new Fingerprint(puzzle, List.of());
  }

  private static Fingerprint played(String guess) {
    return of(
        BLANK.toBuilder().grid(BLANK.grid().with(0, 0, cell -> cell.withGuess(guess))).build());
  }

  private static Fingerprint titled(String title) {
    return of(BLANK.withMetadata(Metadata.builder().title(title).build()));
  }

  @Test
  void otherLettersOfAPlayerAreNotCovered() {
    assertThat(played("C").covers(of(BLANK))).isTrue();
    assertThat(played("C").covers(played("C"))).isTrue();
    assertThat(played("C").covers(played("B"))).isFalse();
    assertThat(of(BLANK).covers(played("C"))).isFalse();
  }

  @Test
  void aRewordedTitleIsCoveredButStillADifference() {
    assertThat(titled("New").covers(titled("Old"))).isTrue();
    assertThat(titled("Old").partsNotIn(titled("New")))
        .extracting(Fingerprint.Part::code)
        .containsExactly("title");
    assertThat(of(BLANK).covers(titled("Old"))).isFalse();
  }

  @Test
  void goalsContradictButNeverAddAnswers() {
    Nonogram slash = Nonogram.builder(Picture.of(".#", "#.")).build();
    Nonogram backslash = Nonogram.builder(Picture.of("#.", ".#")).build();
    Fingerprint bare = of(slash.toBuilder().goal(null).build());
    assertThat(of(slash).contradicts(of(backslash))).isTrue();
    assertThat(of(slash).contradicts(bare)).isFalse();
    assertThat(of(slash).addsAnswersTo(bare)).isFalse();
    assertThat(bare.covers(of(slash))).isFalse();
  }
}
