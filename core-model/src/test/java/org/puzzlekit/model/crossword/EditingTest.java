package org.puzzlekit.model.crossword;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.puzzlekit.model.Attachment;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;

class EditingTest {
  private static final Crossword PUZZLE =
      Crossword.builder(Grid.of("CAT", "O#O", "WET"))
          .across(1, "Pet")
          .across(3, "Damp")
          .down(1, "Moo")
          .build();

  private record Note() implements Attachment {
    @Override
    public boolean isKeptBy(String formatId) {
      return false;
    }

    @Override
    public List<String> contents() {
      return List.of("a note");
    }
  }

  @Test
  void findsAndReplacesAClueInItsPlace() {
    Crossword edited =
        PUZZLE.toBuilder()
            .replaceClue(Direction.ACROSS, 1, clue -> clue.withText(Text.of("Tom")))
            .build();
    assertThat(edited.clueLists().get(0).clues())
        .map(Clue::toString)
        .containsExactly("1. Tom", "3. Damp");
    assertThat(edited.clue(Direction.DOWN, 1))
        .isEqualTo(PUZZLE.clue(Direction.DOWN, 1))
        .isPresent();
    assertThat(edited.clue(Direction.DOWN, 3)).isEmpty();
    assertThatThrownBy(() -> PUZZLE.toBuilder().replaceClue(Direction.DOWN, 3, clue -> clue))
        .hasMessageContaining("no clue 3");
  }

  @Test
  void flagsASecondClueAndAFullStop() {
    Crossword twice = PUZZLE.toBuilder().across(1, "Tom").build();
    assertThat(twice.clueLists().get(0).clues()).hasSize(3);
    assertThat(twice.flaws()).map(Flaw::code).containsExactly("repeated-clue");
    assertThat(Crossword.builder(Grid.of("O.O")).build().flaws())
        .map(Flaw::code)
        .containsExactly("full-stop");
    assertThat(PUZZLE.flaws()).isEmpty();
  }

  @Test
  void detachesAnAttachment() {
    Crossword noted = PUZZLE.toBuilder().attach(new Note()).build();
    assertThat(noted.attachments()).hasSize(1);
    assertThat(noted.toBuilder().detach(Note.class).build().attachments()).isEmpty();
  }

  @Test
  void aLinkChangesTheAnswerAndTheLabelButNotTheId() {
    List<Position> wet = PUZZLE.clue(Direction.ACROSS, 3).orElseThrow().cells();
    Crossword linked =
        PUZZLE.toBuilder()
            .replaceClue(Direction.ACROSS, 1, clue -> clue.withContinuations(List.of(wet)))
            .build();
    Clue clue = linked.clue(Direction.ACROSS, 1).orElseThrow();
    assertThat(linked.answerTo(clue)).isEqualTo("CATWET");
    assertThat(linked.labelOf(clue)).isEqualTo("1, 3");
    assertThat(linked.id()).isEqualTo(PUZZLE.id());
  }

  @Test
  void theDateIsTypedOnlyIfItIsOne() {
    assertThat(Metadata.builder().set(Metadata.Field.DATE, "2024-02-29").build().date())
        .contains(LocalDate.of(2024, 2, 29));
    assertThat(Metadata.builder().set(Metadata.Field.DATE, "2023-02-29").build().date()).isEmpty();
    assertThat(Metadata.builder().set(Metadata.Field.DATE, "Spring").build().date()).isEmpty();
  }
}
