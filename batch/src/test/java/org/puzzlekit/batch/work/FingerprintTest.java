package org.puzzlekit.batch.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.model.nonogram.Swatch;

class FingerprintTest {
  private static final Crossword BLANK = Crossword.builder(Grid.of("CAT")).across(1, "Pet").build();

  private static final PuzzleKit KIT = PuzzleKit.discover();

  private static Fingerprint of(Puzzle puzzle) {
    return new Fingerprint(puzzle, List.of(), KIT);
  }

  private static Fingerprint played(String guess) {
    return of(
        BLANK.toBuilder().grid(BLANK.grid().with(0, 0, cell -> cell.withGuess(guess))).build());
  }

  private static Fingerprint titled(String title) {
    return of(BLANK.withMetadata(Metadata.builder().title(title).build()));
  }

  @Test
  void otherLettersOfAPlayerAreNotCovered() {
    assertThat(played("C").covers(of(BLANK))).isTrue();
    assertThat(played("C").covers(played("C"))).isTrue();
    assertThat(played("C").covers(played("B"))).isFalse();
    assertThat(of(BLANK).covers(played("C"))).isFalse();
  }

  @Test
  void aRewordedTitleIsCoveredButStillADifference() {
    assertThat(titled("New").covers(titled("Old"))).isTrue();
    assertThat(titled("Old").partsNotIn(titled("New")))
        .extracting(Fingerprint.Part::code)
        .containsExactly("title");
    assertThat(of(BLANK).covers(titled("Old"))).isFalse();
  }

  private static Fingerprint clued(String clue) {
    return of(Crossword.builder(Grid.of("CAT")).across(1, clue).build());
  }

  private static Fingerprint read(String text) throws IOException {
    List<Reading> readings = new ArrayList<>();
    KIT.readAll(new ByteArrayInputStream(text.getBytes(UTF_8)), "", readings::add);
    return of(readings.get(0).puzzle());
  }

  @Test
  void punctuationThatAnIdIgnoresStillTellsCopiesApart() {
    assertThat(clued("2+2").id()).isEqualTo(clued("2-2").id());
    assertThat(clued("2+2").covers(clued("2-2"))).isFalse();
    assertThat(clued("x2").covers(clued("x²"))).isFalse();
    assertThat(clued("a b").covers(clued("a\nb"))).isFalse();
    assertThat(clued("Polish").covers(clued("polish"))).isFalse();
    assertThat(clued("“It’s  me”—or…").covers(clued("\"It's me\"--or..."))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "width 1\nheight 1\n# %s\nrows\n1\ncolumns\n1\n",
        "width 1\nheight 1\ncolor a #%s\nrows\n1a\ncolumns\n1a\n",
        """
        {"version":"http://ipuz.org/v2","kind":["http://ipuz.org/crossword#1"],"org.example:x":"%s",
         "dimensions":{"width":2,"height":1},"puzzle":[[1,0]],"solution":[["A","B"]]}
        """
      })
  void partsOfTheSameNameAreComparedByTheirContent(String file) throws IOException {
    Fingerprint red = read(file.formatted("ff0000"));

    assertThat(red.covers(read(file.formatted("ff0000").replace("\n", "\r\n")))).isTrue();
    assertThat(red.covers(read(file.formatted("0000ff")))).isFalse();
  }

  @Test
  void whatNoFormatKeepsIsNeverKnownToBeTheSame() {
    Omitted comments = new Omitted();
    comments.describe("the comments");
    Fingerprint commented = of(BLANK.toBuilder().attach(comments).build());

    assertThat(commented.covers(commented)).isFalse();
    assertThat(commented.isSameAs(commented)).isTrue();
  }

  @Test
  void rewordedNotesAreNotCoveredButTheirLineEndsDoNotCount() {
    Function<String, Fingerprint> noted =
        notes ->
            of(BLANK.withMetadata(Metadata.builder().set(Metadata.Field.NOTES, notes).build()));

    assertThat(noted.apply("To do").covers(noted.apply("Years of research"))).isFalse();
    assertThat(noted.apply("a\nb").covers(noted.apply("a\r\nb"))).isTrue();
  }

  @Test
  void theNamesOfColoursTellCopiesApart() {
    Function<String, Fingerprint> named =
        name ->
            of(
                Nonogram.builder(Picture.of("#"))
                    .palette(
                        Palette.of(Swatch.WHITE, List.of(Swatch.of(new Rgb(0xFF0000)).named(name))))
                    .build());

    assertThat(named.apply("red").covers(named.apply("cherry"))).isFalse();
    assertThat(named.apply("red").covers(named.apply("r"))).isTrue();
  }

  @Test
  void goalsContradictButNeverAddAnswers() {
    Nonogram slash = Nonogram.builder(Picture.of(".#", "#.")).build();
    Nonogram backslash = Nonogram.builder(Picture.of("#.", ".#")).build();
    Fingerprint bare = of(slash.toBuilder().goal(null).build());
    assertThat(of(slash).contradicts(of(backslash))).isTrue();
    assertThat(of(slash).contradicts(bare)).isFalse();
    assertThat(of(slash).addsAnswersTo(bare)).isFalse();
    assertThat(bare.covers(of(slash))).isFalse();
  }
}
