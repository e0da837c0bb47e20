package org.puzzlekit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puzzlekit.api.Format;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.cli.run.ProgressLine;

/** The slips that people make on the command line. */
class ForgivingTest {
  private static final String TEAPOT = "../samples/teapot.non";

  private Workspace work;

  @BeforeEach
  void makeWorkspace(@TempDir Path root) {
    work = new Workspace(root);
  }

  @Test
  void helpIsACommandToo() {
    assertThat(work.run("help convert")).isEqualTo(work.run("convert --help"));
    assertThat(work.run("help")).isEqualTo(work.run("--help"));
    assertThat(work.run("help convrt").err()).contains("did you mean convert?");
  }

  @Test
  void takesOtherSpellingsAndAnyLetterCase() {
    Ran ran =
        work.run(
            "convert "
                + TEAPOT
                + " --licence=cc0-1.0 --format PDF --option PDF.Paper=Letter --limit Grid-Side=99 --dedupe --keep BEST -o ./out");

    assertThat(ran).isEqualTo(new Ran(0, "", ""));
    assertThat(work.path("out/teapot.pdf")).exists();
    assertThat(work.run("info " + TEAPOT + " --format puz").status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "convert X -o ./a.non --option pdf.paper=a4 | --option pdf.paper had no effect",
        "convert ../samples/bright-and-early.puz -o ./a.ipuz --option puz.version=1.3 | --option puz.version had no effect",
        "convert X -o ./a.non --name {title} | --name has no effect",
        "convert X -o ./out --each | --each has no effect",
        "list X --keep best | --keep has no effect",
        "solve X --set title=a | --set has no effect",
        "list X --where auther~a | no puzzle has the key auther; did you mean author?",
        "convert X -o ./out --name {date} | no puzzle has the key date",
        "convert X -o ./a.non --to non,ipuz | --to ipuz has no effect",
        "convert X -o ./out --skip-existing --set title=a | --set has no effect",
        "convert X -o ./a.nno.gz --dry-run | a.non?"
      })
  void warnsOfWhatHasNoEffectOrLooksMistyped(String command, String warning) {
    Ran ran = work.run(command.replace("X", TEAPOT));

    assertThat(ran.err().lines())
        .anyMatch(line -> line.startsWith("warning: ") && line.contains(warning));
    assertThat(ran.status()).isZero();
  }

  @Test
  void aMisspeltKeyOrAMissingPatternStopsTheRun() {
    assertThat(work.run("convert " + TEAPOT + " -o ./out --name {titel}").err())
        .contains("did you mean title?");
    assertThat(work.path("out")).doesNotExist();
    assertThat(work.run("find ../samples sunrise").status()).isEqualTo(2);
  }

  @Test
  void settingATitleKeepsTheRestOfAnExolveFile() throws IOException {
    String rest =
        "exolve-maker:\n  By hand\nexolve-width: 3\nexolve-height: 1\nexolve-grid:\nCAT\nexolve-across:\n1 ~{Pet}~ act (3) [CAT] Anagram\nexolve-nina: A1\n";
    work.write("a.exolve", "exolve-begin\nexolve-title: Old\n" + rest + "exolve-end\n");

    Ran ran =
        work.run("convert ./a.exolve -o ./a.exolve --force --set title=New --set editor=Anon");

    assertThat(work.path("a.exolve"))
        .hasContent("exolve-begin\n" + rest + "  exolve-title: New\nexolve-end\n");
    assertThat(ran.err()).contains("exolve cannot hold the editor");
  }

  @Test
  void suggestsOnlyWhatIsClose() {
    assertThat(work.run("lsit x").err()).contains("did you mean list?");
    assertThat(work.run("list x --dedup").err()).contains("did you mean --dedupe?");
    assertThat(work.run("banana x").err()).contains("no command").doesNotContain("did you mean");
    assertThat(work.run("list x --recursive").err())
        .contains("--recursive")
        .doesNotContain("did you mean");
  }

  @Test
  void aFileInPlaceOfACommandSuggestsShowAndConvert() {
    Ran ran = work.run(TEAPOT + " -o x.pdf");

    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.err()).contains("puzzlekit show " + TEAPOT, "puzzlekit convert " + TEAPOT);
  }

  @Test
  void aDryRunNeedsNoOutputAndItsSummaryHasLossesInWords() {
    Ran ran = work.run("convert ../samples --to puz --dry-run");

    assertThat(ran.status()).isZero();
    assertThat(ran.out()).contains("shoreline.ipuz -> shoreline.puz");
    assertThat(ran.err()).contains("puz cannot hold markup in clues", "add -v or --report FILE");
  }

  @Test
  void aLongRunShowsTheTimeLeftIfThatCanBeKnown() {
    assertThat(ProgressLine.of(40, 1, Duration.ofSeconds(10), () -> OptionalDouble.of(0.25)))
        .isEqualTo("[#####---------------] 25%  40 done, 1 failed, about 30 s left");
    assertThat(ProgressLine.of(40, 0, Duration.ofSeconds(10), OptionalDouble::empty))
        .isEqualTo("40 done");
  }

  @Test
  void aListStaysAlignedHoweverLongOrWideItsText() throws IOException {
    String puzzle = "width 1\nheight 1\nrows\n1\ncolumns\n1\n";
    work.write(
        "in.nonpack",
        ("title \"a\"\n" + puzzle + "====\n").repeat(600)
            + "title \""
            + "猫".repeat(90)
            + "\"\nby \"b\"\n"
            + puzzle);

    List<String> lines = work.run("list ./in.nonpack").out().lines().toList();

    assertThat(lines).hasSize(601);
    assertThat(
            lines.stream()
                .map(
                    line -> Screen.widthOf(line.substring(0, line.indexOf(work.root().toString()))))
                .distinct())
        .hasSize(1);
  }

  @Test
  void findFailsIfNothingIsFoundAndGivesMatchesInRecords() {
    assertThat(work.run("find ../samples --answer zebra").status()).isEqualTo(1);
    assertThat(work.run("find ../samples --answer inlay --json").out())
        .contains(
            "\"matches\":[{\"number\":\"2\",\"direction\":\"Down\",\"clue\":\"Decoration set into a tabletop\",\"answer\":\"INLAY\"}]");
  }

  @Test
  void aSolversKeysAreTestedAfterSolving() throws IOException {
    work.write("in/two.non", "width 2\nheight 2\nrows\n1\n1\ncolumns\n1\n1\n");
    work.write("in/one.non", "width 1\nheight 1\nrows\n1\ncolumns\n1\n");

    assertThat(work.run("solve ./in --where verdict=unique -o ./out").status()).isZero();
    assertThat(work.path("out").toFile().list()).containsExactly("one.non");
  }

  @Test
  void everyFormatWritesAFieldThatWasSetOrReportsItsLoss() throws IOException {
    for (Format format : PuzzleKit.discover().formats()) {
      String id = format.info().id();
      if (format instanceof WritableFormat
          && format instanceof ReadableFormat
          && !format.info().isRendering()) {
        work.run("convert ../samples/shoreline.ipuz " + TEAPOT + " --to " + id + " -o ./" + id);
        Ran ran =
            work.run(
                "convert ./"
                    + id
                    + " -o ./"
                    + id
                    + " --force --set title=New --set author= --report -");
        boolean lost = ran.out().contains("\"code\":\"title\"");

        assertThat(ran.status()).as(id).isZero();
        assertThat(work.run("info --json ./" + id).records())
            .as(id)
            .singleElement()
            .satisfies(
                record -> {
                  assertThat(record.get("title")).isEqualTo(lost ? null : "New");
                  assertThat(record).doesNotContainKey("author");
                });
      }
    }
  }
}
