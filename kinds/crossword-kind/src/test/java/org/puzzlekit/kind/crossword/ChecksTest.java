package org.puzzlekit.kind.crossword;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

class ChecksTest {
  private static final Grid RING = Grid.of("CART", "A##O", "SLAY");

  private static Crossword ring(String firstClue, String ending) {
    return Crossword.builder(RING)
        .across(1, firstClue)
        .across(3, "Kill" + ending.replace("N", "4"))
        .down(1, "French case" + ending.replace("N", "3"))
        .down(2, "Plaything" + ending.replace("N", "3"))
        .build();
  }

  private static List<String> check(Crossword puzzle) {
    return new CrosswordKind()
        .check(puzzle, Duration.ofSeconds(1)).stream()
            .map(flaw -> (flaw.isHarmless() ? "note " : "") + flaw.code() + ": " + flaw.message())
            .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Wagon",
        "Film of note (1984)",
        "Score (2)",
        "It carries a 2-Down",
        "See 3",
        "1- and 3-Across, say",
        "A 10-down-payment plan"
      })
  void aSoundClueDrawsNothing(String clue) {
    assertThat(check(ring(clue, ""))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Wagon (2,3) | ' (N)' | enumeration: 1 Across is given as (2,3) but has 4 cells",
        "It carries a 3-Down | '' | cross-reference: 1 Across refers to 3 Down, which is no entry",
        "7- and 3-Across | '' | cross-reference: 1 Across refers to 7 Across, which is no entry",
        "Like 11ac | '' | cross-reference: 1 Across refers to 11 Across, which is no entry",
        "See 9 | '' | cross-reference: 1 Across refers to 9, which is no entry",
        "' ' | '' | empty-clue: 1 Across has no clue",
        "Shopping cart | '' | note answer-in-clue: 1 Across has its answer in its clue"
      })
  void aSlipInAClueIsNamed(String clue, String ending, String finding) {
    assertThat(check(ring(clue, ending))).containsExactly(finding);
  }

  @Test
  void anEnumerationMayCoverLinkedEntries() {
    Crossword pointing =
        ring("Wagon, then kill (4,4)", " (N)").toBuilder()
            .replaceClue(Direction.ACROSS, 3, clue -> clue.withText(Text.of("See 1")))
            .build();
    assertThat(check(pointing)).isEmpty();
    List<Position> second = pointing.clue(Direction.ACROSS, 3).orElseThrow().cells();
    assertThat(
            check(
                pointing.toBuilder()
                    .replaceClue(
                        Direction.ACROSS, 1, clue -> clue.withContinuations(List.of(second)))
                    .build()))
        .isEmpty();
  }

  @Test
  void theGridIsChecked() {
    Crossword puzzle =
        Crossword.builder(Grid.of("CAT#", "####", "CAT#", "##O#"))
            .across(1, "Pet")
            .across(2, "Lion")
            .down(3, "Towards")
            .build();
    assertThat(check(puzzle))
        .containsExactly(
            "repeated-answer: 1 Across and 2 Across have the same answer",
            "disconnected: the grid falls into 2 parts: no entry leads from row 1, column 1 to row 3, column 1",
            "note asymmetric: the blocks have no symmetry",
            "note short-entry: 3 Down has only two cells");
  }

  private static Grid labelled(String answers, String labels) {
    return Grid.of(
        answers.length(),
        1,
        IntStream.range(0, answers.length())
            .mapToObj(i -> Cell.of(answers.charAt(i)).withLabel(labels.substring(i, i + 1).strip()))
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "false | EYE | 727 | ''",
        "false | EYS | 727 | 7 stands for another letter at row 1, column 3 than before",
        "false | EYEE | 7275 | 7 and 5 stand for the same letter",
        "false | EYSE | 72 7 | the cell at row 1, column 3 has no number",
        "true | ATTA | 1221 | ''",
        "true | ATTAS | 12219 | 9 is not both in the quotation and in an answer"
      })
  void aLabelStandsForOneLetter(boolean acrostic, String answers, String labels, String fault) {
    assertThat(
            LabelChecks.of(Crossword.builder(labelled(answers, labels)).acrostic(acrostic).build())
                .stream()
                .map(Flaw::message)
                .collect(Collectors.joining("; ")))
        .isEqualTo(fault);
  }
}
