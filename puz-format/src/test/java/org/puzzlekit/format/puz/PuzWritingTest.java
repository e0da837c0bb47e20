package org.puzzlekit.format.puz;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.puzzlekit.format.puz.RawPuz.read;
import static org.puzzlekit.format.puz.RawPuz.utf8;
import static org.puzzlekit.format.puz.RawPuz.write;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Side;

class PuzWritingTest {
  private static Crossword withClue(Text text) {
    return Crossword.builder(Grid.of("CAT")).clue(Direction.ACROSS, 1, text).build();
  }

  private static Crossword edited(RawPuz file, int x, UnaryOperator<Cell> change)
      throws FormatException {
    return file.crossword().toBuilder().grid(file.crossword().grid().with(x, 0, change)).build();
  }

  private static Encoded encode(Puzzle puzzle, String option, String value) throws IOException {
    PuzzleKit kit = PuzzleKit.builder().discover().option("puz." + option, value).build();
    return kit.encode(puzzle, kit.writer("puz"));
  }

  private static Crossword back(Encoded encoded) throws IOException {
    return read(RawPuz.bytesOf(encoded)).puzzle(Crossword.class);
  }

  @ParameterizedTest
  @CsvSource({"“Curly” – dash…, 1.3", "Smile 🙂, 2.0", "Кот, 2.0", "Ã©, 2.0"})
  void usesVersion2OnlyWhenItMust(String clue, String version) throws IOException {
    byte[] file = write(withClue(Text.of(clue)));
    assertThat(new String(file, 0x18, 3, US_ASCII)).isEqualTo(version);
    assertThat(read(file).diagnostics()).isEmpty();
    assertThat(read(file).puzzle()).isEqualTo(withClue(Text.of(clue)));
  }

  @Test
  void transliteratesWhenVersion13IsForced() throws IOException {
    Encoded encoded = encode(withClue(Text.of("“Łódź” кот")), "version", "1.3");
    assertThat(encoded.diagnostics()).extracting(Diagnostic::code).containsExactly("text");
    assertThat(back(encoded)).isEqualTo(withClue(Text.of("“Lódz” kot")));
  }

  @ParameterizedTest
  @CsvSource({"plain, Read Emma now", "quotes, Read \"Emma\" now", "tags, Read <i>Emma</i> now"})
  void reportsMarkupWhateverBecomesOfIt(String option, String expected) throws IOException {
    Crossword puzzle =
        withClue(
            Text.builder()
                .append("Read ")
                .append("Emma", Text.Style.ITALIC)
                .append(" now")
                .build());
    Encoded encoded = encode(puzzle, "markup", option);
    assertThat(encoded.diagnostics()).extracting(Diagnostic::code).containsExactly("markup");
    assertThat(back(encoded)).isEqualTo(withClue(Text.of(expected)));
    assertThat(back(encoded).id()).isEqualTo(puzzle.id());
  }

  @Test
  void turnsShadingIntoCirclesOnlyWhenAsked() throws IOException {
    Crossword puzzle =
        edited(new RawPuz(), 0, cell -> cell.withStyle(CellStyle.PLAIN.withShading(true)));
    assertThat(back(encode(puzzle, "shading", "drop")).facts()).containsEntry("circles", 0);
    assertThat(back(encode(puzzle, "shading", "circles")).facts()).containsEntry("circles", 1);
    assertThat(encode(puzzle, "shading", "circles").diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("shading", "circles");
  }

  @Test
  void writesRebusKeysFromOneAndKeepsTheCircle() throws IOException {
    Crossword puzzle =
        edited(new RawPuz(), 1, cell -> cell.withAnswer("HEAR").withStyle(CellStyle.CIRCLED));
    assertThat(write(puzzle))
        .isEqualTo(
            new RawPuz()
                .with(f -> f.solution = "CHRTA..OTRAY")
                .section("GRBS", 1, 2)
                .section("RTBL", " 1:HEAR;")
                .section("GEXT", 1, 0x80)
                .bytes());
  }

  @Test
  void dropsARebusThatWasEditedAway() throws IOException {
    RawPuz file =
        new RawPuz()
            .with(f -> f.solution = "C1RTA..OTRAY")
            .section("GRBS", 1, 2)
            .section("RTBL", " 1:HEAR;");
    assertThat(write(edited(file, 1, cell -> cell.withAnswer("H"))))
        .isEqualTo(new RawPuz().with(f -> f.solution = "CHRTA..OTRAY").bytes());
  }

  @Test
  void encodesEverythingAgainWhenAnEditNeedsVersion2() throws IOException {
    Crossword puzzle = new RawPuz().with(f -> f.copyright = " © ").crossword();
    assertThat(write(puzzle.withMetadata(puzzle.metadata().toBuilder().title("Воз").build())))
        .isEqualTo(
            new RawPuz()
                .with(f -> f.version = "2.0\0")
                .with(f -> f.title = utf8("Воз"))
                .with(f -> f.copyright = utf8(" © "))
                .bytes());
  }

  @Test
  void aBrokenCharacterDoesNotBecomeAnAnswer() throws IOException {
    Crossword puzzle =
        Crossword.builder(Grid.of("A🙂C").with(2, 0, cell -> cell.withAnswer("\uD800"))).build();
    Encoded encoded = encode(puzzle, "version", "auto");
    assertThat(encoded.diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("dialect", "text");
    assertThat(back(encoded).id()).isEqualTo(puzzle.id());
  }

  @Test
  void marksAMissingSolution() throws IOException {
    Crossword puzzle =
        new RawPuz().crossword().toBuilder().grid(Grid.of("????", "?##?", "????")).build();
    assertThat(write(puzzle))
        .isEqualTo(
            new RawPuz().with(f -> f.solution = "XXXXX..XXXXX").with(f -> f.tag = 2).bytes());
  }

  @Test
  void forgetsCellDetailsWhenTheGridIsResized() throws IOException {
    Crossword puzzle =
        new RawPuz().with(f -> f.state = "-----::-----").section("GEXT", 11, 0x81).crossword();
    Crossword small =
        puzzle.toBuilder().grid(Grid.of("AB")).clueLists(List.of()).across(1, "Start").build();
    assertThat(read(write(small)).diagnostics()).isEmpty();
    assertThat(read(write(small)).puzzle().id()).isEqualTo(small.id());
  }

  @Test
  void writesALowerCaseSolutionInCapitals() throws IOException {
    Encoded encoded =
        encode(Crossword.builder(Grid.of("cat")).across(1, "Pet").build(), "version", "auto");
    assertThat(encoded.diagnostics()).extracting(Diagnostic::code).containsExactly("answers");
    assertThat(back(encoded).grid()).isEqualTo(Grid.of("CAT"));
  }

  @Test
  void refusesWhatWouldBeAnotherPuzzle() throws IOException {
    Crossword barred =
        edited(new RawPuz(), 1, cell -> cell.withStyle(CellStyle.PLAIN.withBar(Side.RIGHT, true)));
    assertThatThrownBy(() -> write(Crossword.builder(Grid.of("--")).build()))
        .hasMessageContaining("withheld");
    assertThatThrownBy(() -> write(barred)).hasMessageStartingWith("puz cannot hold a barred grid");
    assertThatThrownBy(() -> write(Crossword.builder(Grid.of("A".repeat(256))).build()))
        .hasMessageContaining("255 cells a side");
    assertThatThrownBy(() -> write(edited(new RawPuz(), 1, cell -> cell.withAnswer("A;B"))))
        .hasMessageContaining("semicolon");
  }
}
