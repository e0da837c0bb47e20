package org.puzzlekit.format.exolve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Side;
import org.puzzlekit.testkit.FormatContract;
import org.puzzlekit.testkit.SampleFile;

class ExolveFormatTest extends FormatContract {
  private static final SampleFile RING = SampleFile.of("exolve/ring.exolve");
  private static final SampleFile PAGE = SampleFile.of("exolve/page.html");

  @Override
  protected String formatId() {
    return "exolve";
  }

  @Override
  protected List<byte[]> files() {
    return List.of(RING.bytes(), PAGE.bytes());
  }

  private static Clue first(Crossword puzzle) {
    return puzzle.clueLists().get(0).clues().get(0);
  }

  private static String write(Puzzle puzzle, List<Diagnostic> losses) throws IOException {
    PuzzleKit kit = PuzzleKit.discover();
    Encoded encoded = kit.encode(puzzle, kit.writer("exolve"));
    losses.addAll(encoded.diagnostics());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    encoded.writeTo(out);
    return out.toString(UTF_8);
  }

  @Test
  void readsAPlainPuzzle() throws IOException {
    assertThat(RING.crossword())
        .isEqualTo(
            Crossword.builder(Grid.of("CART", "A##O", "SLAY"))
                .across(1, "Wagon")
                .across(3, "Kill")
                .down(1, "French case")
                .down(2, "Plaything")
                .metadata(Metadata.builder().title("Ring").build())
                .build());
  }

  @Test
  void readsMarksLabelsAndLinksFromAPage() throws IOException {
    Crossword puzzle = PAGE.crossword();
    Grid grid = puzzle.grid();
    assertThat(grid.cell(3, 0))
        .isEqualTo(
            Cell.of("TEA").withLabel("2").withStyle(CellStyle.PLAIN.withBar(Side.LEFT, true)));
    assertThat(List.of(grid.cell(1, 0).style(), grid.cell(0, 0).style()))
        .containsExactly(CellStyle.CIRCLED, CellStyle.PLAIN.withBackground(new Rgb(0xFFFF00)));
    assertThat(List.of(grid.cell(0, 1).given(), grid.cell(0, 2).label())).containsExactly("A", "Z");
    assertThat(
            puzzle.clueLists().stream()
                .flatMap(list -> list.clues().stream())
                .map(
                    clue ->
                        puzzle.labelOf(clue)
                            + "|"
                            + clue.textWithEnumeration()
                            + "|"
                            + puzzle.answerTo(clue)
                            + "|"
                            + clue.explanation()))
        .containsExactly(
            "1, 2|Vehicle and `toy` (3,3)|CARTEAOY|[CAR TOY] Two words (2)\nDefinition: Vehicle",
            "Z|Kill|SLAY|",
            "A|Somewhere (?)|CAS|");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1 Wagon (4)Art after C | Wagon (4) | Art after C",
        "1. Wagon of (1984) note (4) | Wagon of (1984) note (4) | \"\"",
        "1 Wagon (4) C (100) + ART | Wagon (4) | C (100) + ART",
        "1 Wagon (2,3) The (word) is wrong | Wagon (2,3) | The (word) is wrong",
        "1 Wagon (one word) [CART] C (100) | Wagon (one word) | [CART] C (100)",
        "1 Wagon (4) [] [s]CART (4) | Wagon (4) | [s]CART (4)",
        "1 Wagon (abbr.) C + ART | Wagon (abbr.) | C + ART",
        "1 Wagon (4) <a href='w/Cart_(4)'>See</a> | Wagon (4) | See",
        "1 Film (1999) wagon | Film (1999) wagon | \"\"",
        "1 Wagon (with wheels) | Wagon (with wheels) | \"\"",
        "1 Wagon (?)* C + ART | Wagon | C + ART",
        "1 Wagon [] C + ART (4) | Wagon | C + ART (4)",
        "1 Wagon (4) _ _ _ C + ART | Wagon (4) | C + ART",
        "1 ... and ~{{red}wagon}~ (4) # not shown | ... and wagon (4) | Definition: wagon",
        "1 30 wagons, C# <i>or</i> so | 30 wagons, C# or so | \"\""
      })
  void theExplanationNeverStaysInTheClue(String line, String text, String explanation)
      throws IOException {
    Clue clue = first(RING.with("1 Wagon", line).crossword());
    assertThat(List.of(clue.textWithEnumeration().plain(), clue.explanation().plain()))
        .containsExactly(text, explanation);
  }

  @Test
  void zeroIsNoAnswerUnlessDigitsAreAllowed() throws IOException {
    assertThat(RING.with("CART", "C0?T").crossword().grid().toString()).startsWith("C??T");
    assertThat(
            RING.with("CART", "C0&.T")
                .with("exolve-grid", "exolve-option: allow-digits\nexolve-grid")
                .crossword("full-stop")
                .grid()
                .toString())
        .startsWith("C0.T");
  }

  @Test
  void hintsAndAlternativesAreRead() throws IOException {
    Crossword puzzle =
        RING.with("1 Wagon", "1 Wagon\nHint: <i>Horse</i>\nHint: Wheels")
            .with("exolve-grid", "exolve-alternatives: r3c2:u\nexolve-grid")
            .crossword();
    assertThat(first(puzzle).hints()).extracting(Text::plain).containsExactly("Horse", "Wheels");
    assertThat(puzzle.grid().cell(1, 0).alternatives()).containsExactly("U");
  }

  @Test
  void aReversedEntryIsNumberedAtItsOtherEnd() throws IOException {
    Crossword puzzle =
        RING.with("exolve-grid", "exolve-reversals: a1-d1\nexolve-grid")
            .with("3 Kill", "3b Kill")
            .crossword();
    assertThat(puzzle.answerTo(puzzle.clueLists().get(0).clues().get(1))).isEqualTo("YALS");
  }

  @Test
  void aPageMayHoldSeveralPuzzlesFarIntoIt() throws IOException {
    List<Reading> readings =
        PAGE.with("<body>", "<body>" + "<p>Filler</p>\n".repeat(20_000))
            .with("</body>", "<script>createExolve(`\n" + RING.text() + "`)</script></body>")
            .readAll();
    assertThat(readings).hasSize(2);
    assertThat(readings.get(1).puzzle()).isEqualTo(RING.crossword());
  }

  @Test
  void thePlayersScriptAndManualAreNoPuzzles() throws IOException {
    for (String text :
        List.of(
            "if (line == 'exolve-begin') {\n} // exolve-end\n",
            "<pre>\n" + RING.text() + "</pre>",
            "Like this:\n```\n" + RING.text() + "```\n",
            "<p>Filler</p>\n".repeat(20_000))) {
      assertThatThrownBy(() -> PAGE.with(PAGE.text(), text).read().puzzle())
          .isInstanceOfSatisfying(
              FormatException.class,
              e -> assertThat(e.diagnostic().code()).isEqualTo("not-a-puzzle"));
    }
  }

  @Test
  void anUnchangedPuzzleIsWrittenAsItWasAndAnEditedOneReportsWhatItLacks() throws IOException {
    SampleFile withNina = RING.with("exolve-end", "  exolve-nina: a1 # hidden\nexolve-end");
    List<Diagnostic> losses = new ArrayList<>();
    assertThat(write(withNina.crossword(), losses)).isEqualTo(withNina.text());
    assertThat(losses).isEmpty();
    assertThat(
            write(
                withNina.crossword().toBuilder()
                    .replaceClue(Direction.ACROSS, 1, clue -> clue.withText(Text.of("Trolley")))
                    .build(),
                losses))
        .doesNotContain("nina");
    assertThat(losses)
        .extracting(Diagnostic::message)
        .containsExactly(
            "the edited puzzle is written without the comments",
            "the edited puzzle is written without the section exolve-nina");
  }

  @Test
  void aThreeDimensionalGridIsRefusedByName() throws IOException {
    assertThatThrownBy(() -> RING.with("exolve-grid", "exolve-3d: 3\nexolve-grid").read().puzzle())
        .hasMessageContaining("three-dimensional");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1, 2d Joined (6)|Joined (6)|CARTOY",
        "1, 2dn Joined|Joined|CARTOY",
        "1, 2d Joined (4,3)|Joined (4,3)|CARTTOY",
        "1. ...and wagon|...and wagon|CART",
        "1 . . . and wagon|. . . and wagon|CART",
        "1 .22 wagon|.22 wagon|CART",
        "1. .22 wagon|.22 wagon|CART",
        "1 Wagon (4, hyph.) CAR and T|Wagon (4, hyph.)|CART"
      })
  void aClueStartsAfterItsLabelAndHasItsWholeAnswer(String line, String text, String answer)
      throws IOException {
    Crossword puzzle = RING.with("1 Wagon", line).crossword();

    assertThat(first(puzzle).textWithEnumeration().plain()).isEqualTo(text);
    assertThat(puzzle.answerTo(first(puzzle))).isEqualTo(answer);
  }

  private static String firstClueOf(String page, String encoding) throws IOException {
    List<Reading> readings = new ArrayList<>();
    PuzzleKit.discover()
        .readAll(new ByteArrayInputStream(page.getBytes(encoding)), "a.html", readings::add);
    return first(readings.get(0).puzzle(Crossword.class)).text().plain();
  }

  @Test
  void aPageMayDeclareItsEncodingAndUseAnyKindOfString() throws IOException {
    String czech = RING.text().replace("Wagon", "Žluťoučký");
    String escaped = RING.text().replace("Wagon", "a\\\\n \\\"b\\\"");

    assertThat(
            firstClueOf(
                "<meta charset=iso-8859-2><script>f(`\n" + czech + "`)</script>", "ISO-8859-2"))
        .isEqualTo("Žluťoučký");
    assertThat(firstClueOf("<script>f(String.raw`\n" + escaped + "`)</script>", "UTF-8"))
        .isEqualTo("a\\\\n \\\"b\\\"");
    assertThat(firstClueOf("<script>f(\"" + escaped.replace("\n", "\\n") + "\")</script>", "UTF-8"))
        .isEqualTo("a\\n \"b\"");
  }
}
