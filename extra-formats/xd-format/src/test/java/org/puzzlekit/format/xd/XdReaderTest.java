package org.puzzlekit.format.xd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.puzzlekit.format.xd.XdFiles.read;
import static org.puzzlekit.format.xd.XdFiles.reading;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Reading;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Side;

class XdReaderTest {
  private static final String CLUES = "A1. Pet ~ CAT\n\nD1. Firm ~ CO\nD2. Towards ~ TO";

  private static List<String> clues(Crossword puzzle) {
    return puzzle.standardClues().stream().map(clue -> clue.text().plain()).toList();
  }

  @Test
  void readsTheReleasedVersion() throws FormatException {
    Crossword puzzle = read(XdFiles.RELEASED);
    assertThat(puzzle.grid().cell(2, 0))
        .isEqualTo(Cell.of("HEART").withLabel("2").withStyle(CellStyle.CIRCLED));
    assertThat(puzzle.grid().cell(2, 1)).isEqualTo(Cell.of("OY"));
    assertThat(puzzle.standardClues().get(0).text())
        .isEqualTo(
            Text.builder().append("Felix", Text.Style.ITALIC).append(", in love\nand not").build());
    assertThat(puzzle.metadata().get(Metadata.Field.NOTES).plain())
        .isEqualTo("Two lines\nof notes");
    assertThat(reading(XdFiles.RELEASED).diagnostics()).isEmpty();
  }

  @Test
  void readsTheDraftAndItsDialects() throws FormatException {
    Crossword puzzle = read(XdFiles.DIALECT);
    assertThat(reading(XdFiles.DIALECT).diagnostics()).isEmpty();
    assertThat(clues(puzzle)).containsExactly("Pets", "Firm", "Towards", "H2O {/ a\\b\nc");
    assertThat(puzzle.metadata().title()).isEqualTo("Bold pets");
    assertThat(puzzle.metadata().get(Metadata.Field.EDITOR)).isEqualTo(Text.EMPTY);
    assertThat(puzzle.metadata().get(Metadata.Field.NOTES).plain()).isEqualTo("About pets");
    assertThat(puzzle.grid().cell(0, 0).given()).isEqualTo("C");
    assertThat(puzzle.grid().cell(1, 0)).isEqualTo(Cell.of("A").withAlternatives(List.of("U")));
    assertThat(puzzle.grid().cell(3, 0).style())
        .isEqualTo(CellStyle.CIRCLED.withBackground(new Rgb(0xFFCC00)));
    assertThat(puzzle.grid().hasBar(2, 1, Side.RIGHT)).isTrue();
    assertThat(puzzle.attachments().get(0).contents()).hasSize(6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Title: x\n\n\nCAT\nO.O\n\n\n",
        "Title:x\r\n\r\n  CAT\r\n  O■O\r\n\r\n",
        "\n\n\nCAT\nO#O\n\n\n\n",
        "cat\no#o\n\n\n",
        "Title: x\n\nAuthor: y\n\n\nC?T\nO#O\n\n\n",
        "Rebus: 1=C,2=A, 3=T\n\n\n123\nO#O\n\n\n",
        "Title: x\n\n\nCAT\nO#O\n\n## clues\n"
      })
  void readsLayouts(String start) throws FormatException {
    assertThat(read(start + CLUES).grid()).isEqualTo(Grid.of("CAT", "O#O"));
    assertThat(clues(read(start + CLUES))).containsExactly("Pet", "Firm", "Towards");
    assertThat(reading(start + CLUES).diagnostics()).isEmpty();
  }

  @Test
  void letsTheClueNumbersSayWhatAFullStopIs() throws FormatException {
    assertThat(read("...\n.#.\n\n\nA1. a\nD1. b\nD2. c").grid()).isEqualTo(Grid.of("???", "?#?"));
    assertThat(read("CAT\nO.#\n\n\nA1. a\nD1. b").grid()).isEqualTo(Grid.of("CAT", "O##"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "CAT; A1. this ~ that ~ CAT; this ~ that; A; 0",
        "CAT; A1. say ~ CAT ~ CAT; say ~ CAT; A; 0",
        "CAT; A1. {/open ~ CAT more; {/open; A; 0",
        "CAT; A1. Pet\u00a0~\u00a0CAT; Pet; A; 0",
        "CAT; 1. Either ~ CAT; Either; A; 0",
        "CAT; A1. Either ~ CAT ~ CUT; Either; A; 1",
        "C1T; A1. Either ~ CUT; Either; U; 1",
        "C1T; A1. Both ~ CA/UT; Both; A/U; 0",
        "C2T; A1. Either ~ CUT ~ CAT; Either; A; 1",
        "C*T; A1. Either ~ CAT<A1 ^alt: CUT; Either; A; 1"
      })
  void tellsTextFromAnswersByTheGrid(
      String row, String line, String text, String answer, int alternatives)
      throws FormatException {
    Reading reading =
        reading("Rebus: 1=A/U 2=A|U\n\n\n" + row + "\n\n\n" + line.replace('<', '\n'));
    Crossword puzzle = reading.puzzle(Crossword.class);
    assertThat(clues(puzzle)).containsExactly(text);
    assertThat(puzzle.grid().cell(1, 0).answer()).isEqualTo(answer);
    assertThat(puzzle.grid().cell(1, 0).alternatives()).hasSize(alternatives);
    assertThat(reading.diagnostics()).isEmpty();
  }

  @Test
  void followsTheAnswersWhereTheNumbersAreOff() throws FormatException {
    Reading reading = reading("CAT\nO#O\n\n\nA1. Pet ~ CAT\nD2. Firm ~ CO\nD3. Towards ~ TO");
    assertThat(clues(reading.puzzle(Crossword.class))).containsExactly("Pet", "Firm", "Towards");
    assertThat(reading.diagnostics())
        .map(Diagnostic::code)
        .containsExactly("answer-mismatch", "answer-mismatch");
  }

  @Test
  void keepsOtherListsUnderTheirHeadings() throws FormatException {
    ClueList list =
        read("Cluegroup: X=Theme words\n\n\nCAT\n\n\nA1. Pet ~ CAT\nX1. Hidden ~ AT")
            .clueLists()
            .get(1);
    assertThat(list.heading()).isEqualTo("Theme words");
    assertThat(list.clues().get(0).cells()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "CAT<CO; malformed; line 2; 2 cells but the grid is 3 wide",
        "Title: x; malformed; ''; no grid",
        "Title: x<No colon here<<<CAT; bad-value; line 2; Key: value",
        "CAT<<<A1. Pet ~ DOG; answer-mismatch; line 4; differs from the grid",
        "CAT<<<A1. Pet ~ CAT<D1. None ~ C; unplaced-clue; line 5; no entry D1",
        "CAT<O#O<<<A1. Pet ~ CAT<D1. Firm; clue-count; ''; 2 Down has no clue",
        "CAT<## Design<O { background: circle }<O.; size-mismatch; line 4; 2 cells"
      })
  void namesTheFault(String file, String code, String location, String message) {
    assertThat(reading(file.replace('<', '\n')).diagnostics())
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.code()).isEqualTo(code);
              assertThat(found.location()).isEqualTo(location);
              assertThat(found.message()).contains(message);
            });
  }

  @Test
  void leavesAPageThatQuotesAPuzzleAlone() {
    assertThat(XdDetector.detect(XdFiles.DIALECT)).isEqualTo(Confidence.LIKELY);
    assertThat(XdDetector.detect("# About xd\n\n" + XdFiles.DIALECT)).isEqualTo(Confidence.NONE);
    assertThat(XdDetector.detect("Title: Minutes\n\n\nAGENDA\n\n\n1. Apologies\n"))
        .isEqualTo(Confidence.NONE);
  }
}
