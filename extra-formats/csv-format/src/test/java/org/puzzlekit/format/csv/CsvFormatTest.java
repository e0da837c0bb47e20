package org.puzzlekit.format.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.BundleWriter;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.testkit.FormatContract;

class CsvFormatTest extends FormatContract {
  private static final PuzzleKit KIT = PuzzleKit.discover();
  private static final Grid GRID = Grid.of("CAT", "A#O", "BAT");

  @Override
  protected String formatId() {
    return "csv";
  }

  @Test
  void writesOneHeaderAndARowForEachClue() throws IOException {
    Crossword first =
        Crossword.builder(GRID.with(2, 0, cell -> cell.withAnswer("TLE")))
            .metadata(Metadata.builder().title("Кот, \"one\"").author("Anonymous").build())
            .across(1, "Two\nlines")
            .down(1, "Taxi; hack")
            .build();
    Crossword second = withClue("Pet");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    BundleWriter bundle = KIT.openBundle((CsvFormat) KIT.writer("csv"), out);
    bundle.add(encode(first));
    bundle.add(encode(second));
    bundle.finish();

    String credits = first.id() + ",\"Кот, \"\"one\"\"\",Anonymous,";
    assertThat(out.toString(UTF_8))
        .isEqualTo(
            "\uFEFFpuzzle id,title,author,number,direction,clue,answer,source\r\n"
                + (credits + "1,Across,\"Two\nlines\",CATLE,\r\n")
                + (credits + "1,Down,\"Taxi; hack\",CAB,\r\n")
                + (second.id() + ",,,1,Across,Pet,CAT,\r\n"));
    assertThat(encode(first).diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+2", "+1", "-ish", "@home", "＝1"})
  void noCellRunsAsAFormula(String text) throws IOException {
    Clue clue = Clue.of(text, Text.of("  " + text), List.of(new Position(0, 0)));
    Crossword puzzle =
        Crossword.builder(GRID.with(0, 0, cell -> cell.withAnswer(text)))
            .metadata(Metadata.builder().title(text).author(text).build())
            .clueLists(List.of(ClueList.of(Direction.OTHER, text, List.of(clue))))
            .build();

    assertThat(text(puzzle)).endsWith(",'X,'X,'X,'X,'  X,'X,\r\n".replace("X", text));
    assertThat(codes(puzzle)).containsExactly("text");
  }

  @Test
  void addsEnumerationsAndNamesTheDirectionWhateverTheHeading() throws IOException {
    Clue clue = GRID.standardEntries().get(0).clue(Text.of("Pet")).withEnumeration("3");
    ClueList list = ClueList.of(Direction.ACROSS, "Horizontal", List.of(clue));

    assertThat(text(Crossword.builder(GRID).clueLists(List.of(list)).build()))
        .endsWith(",1,Across,Pet (3),CAT,\r\n");
  }

  @Test
  void namesTheSourceLastWithoutCallingItsGuardALoss() throws IOException {
    Encoded encoded = KIT.encode(withClue("Pet"), KIT.writer("csv"), "=a,b.puz");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    encoded.writeTo(out);

    assertThat(out.toString(UTF_8)).endsWith(",CAT,\"'=a,b.puz\"\r\n");
    assertThat(encoded.diagnostics()).isEmpty();
  }

  @Test
  void leavesUnknownAnswersEmpty() throws IOException {
    Crossword withheld = Crossword.builder(Grid.of("???")).across(1, "Pet").build();
    Crossword locked = withheld.toBuilder().locked(true).build();

    assertThat(text(withheld)).endsWith(",Pet,,\r\n").isEqualTo(text(locked));
    assertThat(codes(withheld)).isEmpty();
    assertThat(codes(locked)).containsExactly("locked-solution");
  }

  @Test
  void reportsWhatASpreadsheetCannotTake() throws IOException {
    Crossword control = withClue("\u0000=1");
    Crossword endless = withClue("x".repeat(40_000));

    assertThat(text(control)).endsWith(",\uFFFD=1,CAT,\r\n");
    assertThat(codes(control)).containsExactly("text");
    assertThat(text(endless)).endsWith("," + "x".repeat(32_766) + ",CAT,\r\n");
    assertThat(codes(endless)).containsExactly("text");
    assertThat(codes(Crossword.builder(GRID).build())).containsExactly("clue-count");
  }

  @Test
  void refusesRowsBeyondTheSizeLimit() {
    PuzzleKit kit = PuzzleKit.builder().discover().limit(Limit.PUZZLE_BYTES, 50).build();

    assertThatThrownBy(() -> kit.encode(withClue("Pet"), kit.writer("csv")))
        .hasMessageContaining("puzzle-bytes=50");
  }

  private static Crossword withClue(String text) {
    return Crossword.builder(GRID).across(1, text).build();
  }

  private static Encoded encode(Puzzle puzzle) throws IOException {
    return KIT.encode(puzzle, KIT.writer("csv"));
  }

  private static List<String> codes(Puzzle puzzle) throws IOException {
    return encode(puzzle).diagnostics().stream().map(Diagnostic::code).toList();
  }

  private static String text(Puzzle puzzle) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    encode(puzzle).writeTo(out);
    return out.toString(UTF_8);
  }
}
