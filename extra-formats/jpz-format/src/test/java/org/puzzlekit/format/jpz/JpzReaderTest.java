package org.puzzlekit.format.jpz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.puzzlekit.format.jpz.JpzFiles.read;
import static org.puzzlekit.format.jpz.JpzFiles.reading;
import static org.puzzlekit.format.jpz.JpzFiles.with;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Position;

class JpzReaderTest {
  @Test
  void readsCellsAndMetadataInTheirDialects() throws FormatException {
    Crossword puzzle = read(JpzFiles.EVERYTHING);
    assertThat(reading(JpzFiles.EVERYTHING).diagnostics()).isEmpty();
    assertThat(puzzle.metadata().title()).isEqualTo("Pets ©");
    assertThat(puzzle.metadata().author()).isEqualTo("Anonymous");
    assertThat(puzzle.metadata().get(Metadata.Field.INSTRUCTIONS).hasMarkup()).isTrue();
    assertThat(puzzle.metadata().get(Metadata.Field.COMPLETION).plain()).isEqualTo("Done");
    assertThat(puzzle.grid().cells())
        .containsExactly(
            Cell.of("C").withLabel("1").withGiven("C"),
            Cell.of("A").withStyle(CellStyle.PLAIN.withCaption(CellStyle.Anchor.CENTER, "c")),
            Cell.of("T").withLabel("2").withGiven("T"),
            Cell.of("O").withGuess("U").withMarks(Set.of(Cell.Mark.PENCIL)),
            Cell.ABSENT,
            Cell.of("OY").withStyle(CellStyle.CIRCLED.withBackground(new Rgb(0xFFCC00))));
  }

  @Test
  void keepsLinkedCluesOnTheirOwnEntries() throws FormatException {
    Crossword puzzle = read(JpzFiles.EVERYTHING);
    assertThat(puzzle.standardClues())
        .map(Clue::toString)
        .containsExactly("1/2. A\u00a0pet's thing (3,3)", "1. A firm, briefly", "2. See 1");
    assertThat(puzzle.features())
        .doesNotContain(CrosswordFeatures.FREE_ENTRIES, CrosswordFeatures.CLUE_HEADINGS);
    assertThat(puzzle.answerTo(puzzle.standardClues().get(0))).isEqualTo("CATTOY");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<word id='a' x='3' y='1-2'/><clues><title>Senkrecht</title><clue word='a'>x</clue></clues>",
        "<word id='a' x='3' y='1'><cells x='3' y='2'/></word><clues><clue word='a'>x</clue></clues>",
        "<clues><title>Down:</title><clue number='2'>x</clue></clues>",
        "<clues><title>Down</title><clue word='9' number='2'>x</clue></clues>",
        "<clues><clue number='1'>y</clue></clues><clues><clue number='2'>x</clue></clues>",
        "<clues><clue number='1' type='across'>y</clue><clue number='2' type='down'>x</clue></clues>"
      })
  void findsTheEntryAndItsDirection(String rest) throws FormatException {
    Crossword puzzle = read(with(rest));
    assertThat(puzzle.standardClues().get(2).text().plain()).isEqualTo("x");
    assertThat(puzzle.clueLists().get(puzzle.clueLists().size() - 1).direction())
        .isEqualTo(Direction.DOWN);
  }

  @Test
  void readsBackwardWordsAndFakeLists() throws FormatException {
    String list =
        "<word id='1' x='3-2' y='1'/><clues><title>Back</title><clue word='1'>x</clue></clues>";
    ClueList backward = read(with(list)).clueLists().get(0);
    assertThat(backward.direction()).isEqualTo(Direction.OTHER);
    assertThat(backward.clues().get(0).cells())
        .containsExactly(new Position(2, 0), new Position(1, 0));
    assertThat(read(with(list.replace("<clues>", "<clues fake='true'>"))).features())
        .contains(CrosswordFeatures.UNPLACED_CLUES);
  }

  @Test
  void readsTheCluesOfAnArrowword() throws FormatException {
    Crossword puzzle = read(JpzFiles.ARROWWORD);
    assertThat(puzzle.grid().toString()).isEqualTo("#TO\n");
    assertThat(puzzle.standardClues().get(0).text().plain()).isEqualTo("Towards");
    assertThat(puzzle.features()).contains(CrosswordFeatures.UNPLACED_CLUES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "crossword> | word-search> | unsupported | word-search",
        "crossword> | word-search> | unsupported | word-search",
        "x='2' y='1' | x='1-2' y='1' | unsupported | several squares",
        "width='3' | width='wide' | malformed | width must be a number",
        "width='3' | width='99999' | limit | grid-side",
        "x='2' y='2' | x='4' y='2' | size-mismatch | 3x2",
        "</grid> | </grid><word id='1' x='1-4' y='1'/> | bad-value | not all in the grid",
        "</grid> | </grid><clues><title>Down</title><clue number='9'/></clues> | unplaced-clue | number 9"
      })
  void namesTheFault(String sound, String faulty, String code, String message) {
    assertThat(reading(with("").replace(sound, faulty)).diagnostics())
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.code()).isEqualTo(code);
              assertThat(found.message()).contains(message);
              assertThat(found.location()).startsWith("line ");
            });
  }

  @Test
  void refusesRangesThatCoverMillionsOfSquares() {
    String file =
        with("<word id='1' x='1-2000' y='1-2000'/>")
            .replace("width='3' height='2'", "width='2000' height='2000'");
    assertThatThrownBy(() -> read(file)).hasMessageContaining("puzzle-bytes");
  }
}
