package org.puzzlekit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/** Small, ordinary nonograms that are easy to misread. */
class NonogramReadingFaultsTest {
  private static final String CLEAN =
      "title \"T\"\nby \"Jan\"\nwidth 3\nheight 2\n\nrows\n1,1\n2\n\ncolumns\n2\n1\n1\n\ngoal \"101110\"\n";

  private Workspace work;

  @BeforeEach
  void copyFaults(@TempDir Path root) throws IOException {
    work = Workspace.withFaults("reading", root);
  }

  private Nonogram read(String name) throws IOException {
    return PuzzleKit.discover().read(work.path(name)).puzzle(Nonogram.class);
  }

  @ParameterizedTest
  @CsvSource({
    "hash-after-number.non, #.# ... #.#",
    "prose-by.non, #.# ##.",
    "prose-width.non, #.# ##.",
    "prose-after-rows.non, ... #.# ##.",
    "size-on-one-line.non, ### #..",
    "crcrlf.g, ## #.",
    "semi.mk, #.# .#. #.#"
  })
  void hasTheCluesOf(String name, String picture) throws IOException {
    assertThat(read(name).id())
        .isEqualTo(Nonogram.builder(Picture.of(picture.split(" "))).build().id());
    assertThat(work.run("hash ./" + name).err()).doesNotContain("warning", "error");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "by the way, this is easy",
        "width of the border is thin",
        "height 9 would be too much",
        "rows are listed first",
        "columns, as ever, come last",
        "color is not used here",
        "goal is to find the cat",
        "title to be decided",
        "name your price",
        "Copyright law applies",
        "2015 edition",
        "2015-05-11"
      })
  void proseIsAnUnknownLineWhereverItStands(String prose) throws IOException {
    work.write("clean.non", CLEAN);
    for (String before : List.of("title", "width", "rows", "columns", "goal")) {
      work.write("a.non", CLEAN.replace(before, prose + "\n" + before));
      Ran again = work.run("convert ./a.non --to non -o -");
      assertThat(read("a.non")).as(before).isEqualTo(read("clean.non"));
      assertThat(again.out()).contains(prose + "\n");
      work.write("b.non", again.out());
      assertThat(read("b.non")).isEqualTo(read("clean.non"));
    }
  }

  @Test
  void anUnderlinedTitleAndARemarkInBracketsAreNoPartOfThePuzzle() throws IOException {
    work.write("clean.non", CLEAN);
    work.write("a.non", "My puzzle\n====\n" + CLEAN.replace("1,1\n", "1,1 (row 1)\n"));
    assertThat(read("a.non")).isEqualTo(read("clean.non"));
  }

  @Test
  void anUnknownLineWithNulsDoesNotMakeTheOutputLookLikeUtf32() throws IOException {
    work.write("a.non", "width 1\nh\0\0\0x\nheight 1\nrows\n1\ncolumns\n1\n");
    work.run("convert ./a.non -o ./b.non");
    assertThat(read("b.non")).isEqualTo(read("a.non"));
  }

  @Test
  void aQuotedAuthorBeatsProse() throws IOException {
    assertThat(read("prose-by.non").metadata().author()).isEqualTo("Jan");
  }

  @ParameterizedTest
  @ValueSource(strings = {"goal-escape.non", "gray4-trns.png"})
  void findsTheGoal(String name) throws IOException {
    assertThat(read(name).goal()).contains(Picture.of("#.#", "##."));
  }

  @Test
  void aLaterVersionOfTheGfdlPassesTheFilter() throws IOException {
    assertThat(
            work.run("info --json --license GFDL-1.3-no-invariants-only ./gfdl.non")
                .records()
                .get(0))
        .containsEntry("status", "ok");
  }

  @Test
  void aMistypedRowIsNamed() {
    assertThat(work.run("info ./typo-row.non").err()).contains("typo-row.non:6:", "l,1");
  }

  @Test
  void anIniFileIsNotTakenForNon() throws IOException {
    assertThat(work.run("info --json ./ini-commas.txt").records().get(0))
        .doesNotContainEntry("format", "non");
  }

  @Test
  void commentsAfterValuesAreKept() {
    assertThat(work.run("convert ./comments.non --to non --strict -o -").out().lines())
        .filteredOn("# keep me"::equals)
        .hasSize(3);
  }

  @Test
  void commentsBetweenDividersAreKept() throws IOException {
    work.write(
        "a.nonpack",
        "# first\n====\n" + CLEAN + "====\n# second\n====\n" + CLEAN + "====\n# third\n");
    assertThat(work.run("convert ./a.nonpack --to nonpack -o -").out())
        .contains("# first", "# second", "# third");
  }
}
