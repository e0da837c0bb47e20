package org.puzzlekit.format.numbers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.model.nonogram.Swatch;

/** In the files here a semicolon stands for a line end. */
class LayoutsTest {
  private static final PuzzleKit KIT = PuzzleKit.discover();
  private static final Nonogram WIDE = Nonogram.builder(Picture.of("##.#", "....", "#..#")).build();

  private static byte[] bytes(String text) {
    return text.replace(';', '\n').getBytes(UTF_8);
  }

  private static Reading read(String name, String text) throws IOException {
    List<Reading> readings = new ArrayList<>();
    KIT.readAll(new ByteArrayInputStream(bytes(text)), name, readings::add);
    return readings.get(0);
  }

  private static String write(Puzzle puzzle, String format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    KIT.encode(puzzle, KIT.writer(format)).writeTo(out);
    return out.toString(UTF_8).replace('\n', ';');
  }

  private static String detect(String name, String text) throws FormatException {
    return KIT.detect(Probe.of(name, bytes(text), false), Confidence.NONE)
        .map(format -> format.info().id())
        .orElse("none");
  }

  @ParameterizedTest
  @CsvSource({
    "mk,  3 4;2 1;0;1 1;#;1 1;1;0;1 1;",
    "nin, 4 3;2 1;0;1 1;1 1;1;0;1 1;",
    "cwd, 3;4;2 1;0;1 1;;1 1;1;0;1 1;"
  })
  void keepsWidthAndHeightApartUnderAnyName(String format, String text) throws IOException {
    assertThat(write(WIDE, format)).isEqualTo(text);
    for (String name : List.of("a.mk", "a.nin", "a.cwd", "a.non", "a.txt", "a")) {
      assertThat(detect(name, text)).isEqualTo(format);
      assertThat(read(name, text).puzzle()).isEqualTo(WIDE.toBuilder().goal(null).build());
      assertThat(read(name, text).diagnostics()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 4;2 1;;1 1;#;1 1;1;;1 1;;;",
        ";3 4 ;;2\t1;0;1 1;;#;;1 1;1;0;1 1",
        "4 3;2 1;;1 1;1 1;1;;1 1",
        "4,3;2,1;0;1,1;;1,1;1;0;1,1",
        "4 3;2 1;0;1 1;#;1 1;1;0;1 1",
        "# width height;4 3;;# rows:;2 1;0;1 1;;# cols:;1 1;1;0;1 1",
        "4 3;# columns;1 1;1;0;1 1;# rows;2 1;0;1 1",
        "3;4;2 1;0;1 1;1 1;1;0;1 1",
        "3;4;2 1;;1 1;;1 1;1;;1 1"
      })
  void readsEachDialectAsTheSamePuzzle(String text) throws IOException {
    Reading reading = read("a.txt", text);
    assertThat(reading.puzzle().id()).isEqualTo(WIDE.id());
    assertThat(reading.diagnostics()).isEmpty();
    assertThat(reading.puzzle().attachments()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "a.nin, 3 4;2 1;0;1 1;1 1;1;0;1 1,       size-mismatch:1:",
    "a.mk,  4 3;2 1;0;1 1;#;1 1;1;0;1 1;9,   size-mismatch:1:",
    "a.nin, 4 3;2 1;0;1 1;1 1;1;0;1 1;5;6,   trailing-data:9: the puzzle is complete",
    "a.cwd, 3;4;2 1;0;1 1;;1 1;1;0;1 1;end,  trailing-data:11:"
  })
  void mendsWhatTheSumsProveWithAWarning(String name, String text, String warning)
      throws IOException {
    assertThat(read(name, text).puzzle().id()).isEqualTo(WIDE.id());
    assertThat(read(name, text).diagnostics().toString()).contains("warning " + warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.nin | 4 3;2 1;0;1 1;1 1          | error malformed:1: the header calls for 3 row and 4 column clues but the file has 4
          a.mk  | 2 2;2;2;2;#;2;2            | but the file has 3 and 2
          a.nin | 2 1;2;1x;1                 | error malformed:3: expected a number but found "1x"
          a.nin | 999999999 1;1              | error limit:1: the grid is 999999999x1
          a.cwd | 0;3                        | error malformed:1: the grid is 3x0
          a.nin | 2 2;1 1;0;1;1              | warning clue-too-long:2: row 1 needs 3 cells
          a.nin | 2 2;1;1;2                  | warning clue-count:1:
          """)
  void namesEachFault(String name, String text, String finding) throws IOException {
    assertThat(read(name, text).diagnostics().toString()).contains(finding);
  }

  @Test
  void reportsCommentsAsLost() throws IOException {
    Puzzle puzzle = read("a.nin", "# A dot;1 1;1;1").puzzle();
    assertThat(KIT.encode(puzzle, KIT.writer("nin")).diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly("nothing carries the comments over to nin");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mk", "nin", "cwd"})
  void refusesColors(String format) {
    Palette two = Palette.of(Swatch.WHITE, List.of(Swatch.BLACK, Swatch.UNSPECIFIED));
    Nonogram colored = Nonogram.builder(Picture.of("12")).palette(two).build();
    assertThatThrownBy(() -> write(colored, format))
        .hasMessage(format + " cannot hold blocks of several colours");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1;2;3;4;5;6;7;8;9",
        "1;1;1;1",
        "3 3;1 2;2 3;1 3",
        "3 2;1 0;0 1;1 0;0 1;1 0",
        "2 3;0;0;0;0;0",
        "2024 12;31;28;31",
        "1 1;1;1;1;1;1"
      })
  void leavesOrdinaryNumbersAlone(String text) throws IOException {
    assertThat(detect("data.txt", text)).isEqualTo("none");
  }

  @Test
  void refusesFlawedCluesThatWouldBeReadTheOtherWayRound() throws IOException {
    Nonogram flawed =
        Nonogram.builder(List.of(Block.line(1)), List.of(Block.line(1), Block.line(2))).build();
    assertThatThrownBy(() -> write(flawed, "nin")).hasMessageContaining("another puzzle");
    assertThat(read("a.mk", write(flawed, "mk")).puzzle().id()).isEqualTo(flawed.id());
  }

  @Test
  void leavesMakefilesAlone() throws IOException {
    assertThat(detect("rules.mk", "#;# Flags;#;CC = cc;")).isEqualTo("none");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mk", "nin", "cwd"})
  void opensAPuzzleLargerThanTheProbeUnderAWrongName(String format) throws IOException {
    Random random = new Random(7);
    Nonogram large = Nonogram.builder(Picture.of(500, 400, (x, y) -> random.nextInt(2))).build();
    String text = write(large, format);
    assertThat(text.length()).isGreaterThan(2 * Probe.SIZE);
    for (String name : List.of("a." + format, "a.txt")) {
      assertThat(read(name, text).puzzle().id()).isEqualTo(large.id());
      assertThat(read(name, text).diagnostics()).isEmpty();
    }
    assertThat(detect("a." + format, text)).isEqualTo(format);
  }
}
