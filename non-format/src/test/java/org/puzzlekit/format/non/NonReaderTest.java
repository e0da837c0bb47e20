package org.puzzlekit.format.non;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.puzzlekit.format.non.Texts.CLUES;
import static org.puzzlekit.format.non.Texts.GOAL;
import static org.puzzlekit.format.non.Texts.puzzle;
import static org.puzzlekit.format.non.Texts.read;
import static org.puzzlekit.format.non.Texts.readAll;

import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.Severity;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.model.nonogram.Swatch;

class NonReaderTest {
  private static final String ID = Nonogram.builder(GOAL).build().id();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "height 3; width 4; columns; 1,1; 1; 1; 1,1; ; ; rows; 2,1; ; 1,2",
        "width 4; height 3; rows; ; 2, 1; ; 0; 1 2; columns; 1,1,0; 1,0; 1; 1\t1",
        "  WIDTH\t4 ; Height  3; ROWS ;  2 , 1 ; 0; 1,2; Columns:; 1,1; 1; 1; 1,1",
        "maxrule 2; rows 3; columns 4; rows; 2,1; 0; 1,2; columns; 1,1; 1; 1; 1,1",
        "rows 3; 2,1; 0; 1,2; columns 4; 1,1; 1; 1; 1,1",
        "rows; 2,1; 0; 1,2; ; columns; 1,1; 1; 1; 1,1",
        "width 4; height 3; rows; 2!,1 # top 9; # 7; what now; 0; 1,2; columns; 1,1; 1; 1; 1,1",
        "width 4; height 3; goal \"110100001011\"",
        "width 4; height 3; rows; 2,1; 0; 1,2; goal \"110100001011\"",
        CLUES + "solution; 1101; 0000; 1011",
      })
  void readsEachLayoutAsTheSamePuzzle(String text) throws IOException {
    assertThat(puzzle(text).id()).isEqualTo(ID);
    assertThat(read(text).diagnostics()).allMatch(found -> found.severity() == Severity.NOTE);
  }

  @Test
  void takesBlankLinesAtEitherEndOfASectionAsEmptyClues() throws IOException {
    assertThat(puzzle("width 2; height 3; rows; ; 1; ; ; columns; 1; ; ").id())
        .isEqualTo(Nonogram.builder(Picture.of("..", "#.", "..")).build().id());
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, CR", "UTF-16, CRLF", "UTF-16LE, LF", "windows-1252, CRLF"})
  void readsAnyEncodingAndLineEnd(String charset, String lineEnd) throws IOException {
    String text =
        ("title \"Café\"; " + CLUES).replace("; ", lineEnd.replace("CR", "\r").replace("LF", "\n"));
    Puzzle puzzle = readAll(text.getBytes(Charset.forName(charset))).get(0).puzzle();
    assertThat(puzzle).isEqualTo(puzzle((char) 0xFEFF + "title \"Café\"; " + CLUES));
    assertThat(puzzle.metadata().title()).isEqualTo("Café");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          title "&copy;&#233;&amp;amp;" | ©é&amp;
          title "R&D &nope;"            | R&D &nope;
          title "A "big" 12" cat"       | A "big" 12" cat
          title "A \\"big\\" cat"       | A "big" cat
          title "back\\slash\\"         | back\\slash\\
          title No quotes               | No quotes
          title "Big" cat               | "Big" cat
          title "Unclosed               | Unclosed
          name " Padded "               | Padded
          title ""                      | ''
          """)
  void readsStrings(String line, String title) throws IOException {
    assertThat(puzzle(line + "\n" + CLUES).metadata().title()).isEqualTo(title);
  }

  @Test
  void tellsLicenseExpressionsFromFreeText() throws IOException {
    assertThat(puzzle("license mit or cc0-1.0; " + CLUES).metadata().license())
        .hasValue(License.parse("MIT OR CC0-1.0"));
    assertThat(puzzle("license \"MIT\"; " + CLUES).metadata().license())
        .hasValue(License.freeText("MIT"));
    assertThat(puzzle("license Use it freely; " + CLUES).metadata().license())
        .hasValue(License.freeText("Use it freely"));
    assertThat(puzzle("license; " + CLUES).metadata().license()).isEmpty();
    assertThat(read(CLUES + "license MITT").diagnostics())
        .extracting(Diagnostic::location)
        .containsExactly("line 12");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "goal 110100001011",
        "goal; 1101; 0000; 1011; * * . *",
        "goal \"1101; 0000; 1011\"; 1111",
        "goal \"1101,0000,1011\"",
        "goal \"xx0#0000X011\"",
        "goal; ##.#; ....; #.##"
      })
  void readsEachFormOfGoal(String goal) throws IOException {
    assertThat(puzzle(CLUES + goal).goal()).hasValue(GOAL);
    assertThat(read(CLUES + goal).diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "color r #ff0000; rows; 1r,2; 1r,1r; columns; 2r; 1; 1,1r; goal \"r11r0r\"",
        "rows; 1 r, 2; 1r 1r; columns; 2r; 1; 1,1r; color r #FF0000",
        "color red FF0000 #; rows; red 1 black 2; red 1 1; columns; red 2; 1; 1 red 1",
        "color Red FF0000; rows; red: 1, black: 2; RED: 1, 1; columns; red: 2; black: 1; 1, red: 1"
      })
  void readsEachDialectOfColor(String text) throws IOException {
    Reading reading = read("width 3; height 2; " + text);
    Nonogram puzzle = reading.puzzle(Nonogram.class);
    assertThat(reading.diagnostics()).isEmpty();
    assertThat(puzzle.isSolvedBy(Picture.of("122", "1.1"))).isTrue();
    assertThat(puzzle.palette().get(1).shade()).hasValue(new Rgb(0xFF0000));
    assertThat(puzzle.palette().get(2).shade()).hasValue(Rgb.BLACK);
  }

  @Test
  void leavesTheShadeOfAnUndeclaredLetterOpen() throws IOException {
    Nonogram puzzle = puzzle("width 2; height 1; rows; 1a,1b; columns; 1a; 1b; goal \"ab\"");
    assertThat(puzzle.goal()).hasValue(Picture.of("12"));
    assertThat(puzzle.palette().get(2)).isEqualTo(Swatch.UNSPECIFIED.named("b"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          width 4; height 3 | goal "1101"         | size-mismatch:12: the goal has 4 cells but the 4x3
          width 4; height 3 | goal "110100001101" | goal-mismatch:12:
          width 4; height 3 | color a red         | bad-value:12:
          width 3; height 4 | ''                  | clue-count:3: the height is 4 but 3 rows are given
          width 4; height 2 | ''                  | the grid was enlarged
          width 4; height 3 | 2                   | the surplus was left out
          """)
  void warnsOfDamageAndStillGivesThePuzzle(String sizes, String end, String warning)
      throws IOException {
    Reading reading = read(CLUES.replace("width 4; height 3", sizes) + end);
    assertThat(reading.puzzle().id()).isEqualTo(ID);
    assertThat(reading.diagnostics())
        .extracting(Diagnostic::severity)
        .containsExactly(Severity.WARNING);
    assertThat(reading.diagnostics().toString()).contains(warning);
  }

  @Test
  void namesTheLineOfAClueThatDoesNotFit() {
    assertThat(read(CLUES.replace("1,2", "2,2")).diagnostics().get(0).describe("cat.non"))
        .isEqualTo("cat.non:6: row 3 needs 5 cells but the grid is 4 wide");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          width 2; height 2; rows; 2; 2; columns; 2       | line 6: the width is 2 but 1 column is given
          width 2; height 2; rows; 2; 2                   | line 1: the puzzle has no columns section
          width 99999; height 1                           | line 1: the width is 99999, beyond the limit
          width 0                                         | line 1: the width must be a number from 1 up
          rows; 1; columns; 1; rows; 1                    | line 5: the rows are given a second time
          rows; 12345678901                               | line 2: a number of 11 digits
          width 1; height 3; rows; ; ; 1; 1; columns; 2   | line 3: the height is 3 but 2 rows are given, or 4
          """)
  void saysWhereAndWhyItFails(String text, String message) {
    assertThatThrownBy(() -> puzzle(text)).hasMessageStartingWith(message);
  }
}
