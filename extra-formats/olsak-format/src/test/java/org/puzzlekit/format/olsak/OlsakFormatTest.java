package org.puzzlekit.format.olsak;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
import org.puzzlekit.api.Severity;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.model.nonogram.Swatch;
import org.puzzlekit.testkit.FormatContract;

class OlsakFormatTest extends FormatContract {
  private static final PuzzleKit KIT = PuzzleKit.discover();
  private static final Nonogram PLAIN = Nonogram.builder(Picture.of("#.#", "...")).build();
  private static final String COLORED =
      """
      Three cells
      #Declarations
        0:   NavyBlue
        1:*  green  the plain ink
      r:%\t#FF0000
        R:/  black/orange
      :
      1 1r\t1R
      : ----
        1
      1r
      1R
      :
      The end.
      """;

  @Override
  protected String formatId() {
    return "olsak";
  }

  @Override
  protected List<byte[]> files() {
    return List.of(COLORED.getBytes(UTF_8));
  }

  /** A semicolon stands for a line end. */
  private static Reading read(String text) {
    List<Reading> readings = new ArrayList<>();
    byte[] file = text.replace(';', '\n').getBytes(UTF_8);
    KIT.readAll(new ByteArrayInputStream(file), KIT.reader("olsak"), readings::add);
    return readings.get(0);
  }

  @Test
  void aCommentWithNulsDoesNotMakeTheOutputLookLikeUtf32() throws IOException {
    Puzzle puzzle = read("#d; 0:  white; \0\0\0x;: rows;1;: columns;1;: end").puzzle();
    assertThat(read(write(puzzle)).puzzle().id()).isEqualTo(puzzle.id());
  }

  private static String write(Puzzle puzzle) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    KIT.encode(puzzle, KIT.writer("olsak")).writeTo(out);
    return out.toString(UTF_8);
  }

  private static boolean isClaimed(String name, String text) throws FormatException {
    byte[] file = text.replace(';', '\n').getBytes(UTF_8);
    return KIT.detect(Probe.of(name, file, false), Confidence.NONE).isPresent();
  }

  @Test
  void writesAnEmptyLineAsABlankOne() throws IOException {
    assertThat(write(PLAIN)).isEqualTo(": rows\n1 1\n\n: columns\n1\n\n1\n: end\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":;1 1;;:;1;;1;:",
        "Title; #t is indented;: rows; 1,1 ;0;: columns;1;0;1",
        "#d; a:a black;:;1a 1a;;:;1a;;1a;:;2 2;: more comment"
      })
  void readsEachLayoutAsTheSamePuzzle(String text) throws IOException {
    assertThat(read(text).puzzle().id()).isEqualTo(PLAIN.id());
    assertThat(read(text).diagnostics()).allMatch(found -> found.severity() == Severity.NOTE);
    assertThat(isClaimed("a.txt", text)).isTrue();
  }

  @Test
  void readsTheColorTable() throws IOException {
    Nonogram puzzle = read(COLORED).puzzle(Nonogram.class);
    assertThat(puzzle.isSolvedBy(Picture.of("123"))).isTrue();
    assertThat(puzzle.palette().toString())
        .isEqualTo("[green#00ff00, r#ff0000, R?] on NavyBlue#000080");
  }

  @Test
  void keepsCommentsAndTrianglesWhileTheyApply() throws IOException {
    Nonogram puzzle = read(COLORED).puzzle(Nonogram.class);
    assertThat(write(puzzle))
        .startsWith("Three cells\n#d\n  0:   #000080\n  1:*  #00ff00  the plain ink\n")
        .contains("  R:/  black/orange  R\n: rows\n1 1r 1R\n")
        .endsWith(": end\nThe end.\n");
    assertThat(puzzle.attachments().get(0).contents())
        .containsExactly(
            "the comments",
            "the comments on the colours",
            "the shapes and shades of triangle cells");
    Nonogram edited = puzzle.toBuilder().palette(stripes(3).palette()).build();
    assertThat(KIT.encode(edited, KIT.writer("olsak")).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("extras", "extras", "shades");
  }

  @Test
  void refusesMoreColorsThanItCanName() throws IOException {
    List<Reading> back = new ArrayList<>();
    KIT.readAll(new ByteArrayInputStream(write(stripes(77)).getBytes(UTF_8)), "", back::add);
    assertThat(back.get(0).puzzle().id()).isEqualTo(stripes(77).id());
    assertThatThrownBy(() -> write(stripes(78)))
        .hasMessage("the puzzle has 78 colours but .g can name only 77");
  }

  private static Nonogram stripes(int inks) {
    return Nonogram.builder(Picture.of(inks, 1, (x, y) -> x + 1))
        .palette(Palette.of(Swatch.WHITE, Collections.nCopies(inks, Swatch.UNSPECIFIED)))
        .build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ;#Triddler;:;1;:;1;:                 | unsupported:2: the puzzle is a triddler
          :;1;:;1;:;1;:;1;:;1;:;1;:            | unsupported:11: the puzzle is a triddler
          Glued;#d; /:a white/black <<;:;/2;:  | unsupported:3: triangles glued
          :;1 x;:;1;:                          | malformed:2: expected a number but found "x"
          :;1;1                                | malformed:3: the file ends before the colon
          :;:;1;:                              | malformed:1: the puzzle has no clues for its rows
          :;1;:;1;;                            | warning clue-count:5: no colon closes the columns
          :;1q;:;1q;:                          | warning bad-value:2: the colour "q" is not declared
          Odd;#d; 1:* plaid;:;1;:;1;:          | warning bad-value:3: "plaid" is neither
          :;1;:;;2;:                           | warning clue-too-long:5: column 2 needs 2 cells
          """)
  void namesEachFaultAndVariant(String text, String finding) {
    assertThat(read(text).diagnostics().toString()).contains(finding);
  }

  @Test
  void leavesOtherTextWithColonsAlone() throws IOException {
    assertThat(isClaimed("grammar.g", "expr;: term;| expr PLUS term;term;: NUMBER")).isFalse();
    assertThat(isClaimed("manual.md", "Example:;```;:;1;:;1;:;```")).isFalse();
    assertThat(isClaimed("log.txt", ":start;12 7;:next;3;:end")).isFalse();
    assertThat(isClaimed("broken.g", ":start;12 7;:next;3;:end")).isTrue();
  }
}
