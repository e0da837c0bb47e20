package org.puzzlekit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.puzzlekit.cli.Ran.SAMPLES;
import static org.puzzlekit.cli.Ran.run;
import static org.puzzlekit.cli.Ran.runWith;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.cli.run.Terminal;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Side;

class CommandLineTest {
  private static final Path PUZ = SAMPLES.resolve("bright-and-early.puz");
  private static final Path TEAPOT = SAMPLES.resolve("teapot.non");
  private static final String TWO_SOLUTIONS = "width 2\nheight 2\nrows\n1\n1\ncolumns\n1\n1\n";
  private static final String TOO_LONG = "width 2\nheight 1\nrows\n3\ncolumns\n1\n1\n";

  @TempDir Path work;

  private static Ran pipe(String input, Object... args) {
    return runWith(Set.of(), input.getBytes(UTF_8), args);
  }

  @Test
  void convertsTheSamplesAndSummarisesByCode() {
    assertThat(run("convert", SAMPLES, "--to", "ipuz,non", "-o", work))
        .isEqualTo(new Ran(0, "", "7 ok, 2 skipped, 0 failed\n  note: 2 not-a-puzzle\n"));
    assertThat(work.resolve("attic/pictures/small/0002.non")).exists();
    assertThat(run("-q", "convert", SAMPLES, "-o", work.resolve("all.zip")))
        .isEqualTo(new Ran(0, "", ""));
  }

  /** Users store ids, so these must never change. */
  @Test
  void idsArePinned() {
    assertThat(
            run("hash", PUZ, TEAPOT, SAMPLES.resolve("toadstool.non"))
                .out()
                .lines()
                .map(line -> line.substring(0, 66)))
        .containsExactly(
            "f192ba09d3633237fa393f7d45be3a2d6be78253037626f2eea9d67ae56c2c0c  ",
            "7dfbce246e1bec41a5c148eda2f7c1fae7ac1f98463fd68111048ae8ff3643d3  ",
            "26a2d7455c6514e77a9e6d700bccf59543206d160289de31c917bfa0dc49871a  ");
  }

  @Test
  void namesEachLossOfASinglePuzzle() {
    Ran ran = run("convert", SAMPLES.resolve("shoreline.ipuz"), "-o", work.resolve("a.puz"));
    assertThat(ran.status()).isZero();
    assertThat(ran.err())
        .endsWith("shoreline.ipuz: puz cannot hold markup in clues\n")
        .startsWith("loss: ");
    assertThat(
            run(
                    "convert",
                    SAMPLES.resolve("shoreline.ipuz"),
                    "-o",
                    work.resolve("b.puz"),
                    "--strict")
                .status())
        .isEqualTo(1);
    assertThat(work.resolve("b.puz")).doesNotExist();
  }

  @Test
  void failsWhenTheOneFileAskedForCannotTakeThePuzzle() {
    Ran ran = run("convert", TEAPOT, "-o", work.resolve("a.puz"));
    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.err()).contains("a nonogram cannot be written as puz");
  }

  @Test
  void saysSoWhenAMistypedExtensionMakesAFolder() {
    assertThat(run("convert", PUZ, "-o", work.resolve("a.ipz")).err())
        .contains("warning: ", "a.ipz is taken for a folder", "a.ipuz or ");
  }

  @Test
  void aZippedJpzWithoutAPuzzleFails() throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(work.resolve("a.jpz")))) {
      zip.putNextEntry(new ZipEntry("a.xml"));
      zip.write("Not found".getBytes(UTF_8));
    }
    assertThat(run("info", work, "--json").records().get(0))
        .containsEntry("status", "failed")
        .containsEntry("format", "jpz");
  }

  @Test
  void aPictureBecomesAPuzzleFileRatherThanAnotherPicture() throws IOException {
    BufferedImage image = new BufferedImage(3, 2, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, 0xFF000000);
    ImageIO.write(image, "png", work.resolve("dot.png").toFile());
    assertThat(run("solve", work.resolve("dot.png"), "-o", work.resolve("out")).status()).isZero();
    assertThat(work.resolve("out/dot.non")).content().contains("goal \"100000\"");
  }

  @Test
  void worksInAPipe() {
    assertThat(pipe(TWO_SOLUTIONS, "convert", "-", "--to", "nin", "-o", "-"))
        .isEqualTo(new Ran(0, "2 2\n1\n1\n1\n1\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "convert S|say where to write with -o",
        "convert S -o W --to ipz|there is no format \"ipz\"; the formats are: across-text, amuse",
        "convert S -o W --from pdf|pdf can be written but not read",
        "convert S -o W --option puz.version=9|takes auto",
        "convert S -o W --option version=9|FORMAT.KEY",
        "convert S -o W --limit size=9|the limits are",
        "convert S -o W --license CC0|nearest is CC0-1.0",
        "convert S -o W --force --skip-existing|choose one",
        "convert S -o W -j 0|at least 1",
        "convert S -o - --to ipuz|give a folder",
        "convrt S|did you mean convert?",
        "lock S -o W|--key",
        "lock S -o W --key 12|four digits",
        "solve S --timeout 0|above 0",
        "info|INPUT"
      })
  void aUsageErrorSaysWhatToDo(String command, String advice) {
    Ran ran =
        run(
            Stream.of(command.split(" ", -1))
                .map(arg -> arg.equals("S") ? SAMPLES : arg.equals("W") ? work : arg)
                .toArray());
    assertThat(ran.status()).isEqualTo(2);
    assertThat(ran.out()).isEmpty();
    assertThat(ran.err()).contains(advice).endsWith(" --help'.\n").hasLineCount(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "convert",
        "info",
        "validate",
        "hash",
        "show",
        "solve",
        "formats",
        "lock",
        "unlock",
        "completion"
      })
  void everyCommandHasHelp(String command) {
    Ran ran = run(command, "--help");
    assertThat(ran.status()).isZero();
    assertThat(ran.out()).startsWith("Usage: ").contains("puzzlekit " + command);
    assertThat(run("--help").out()).contains("  " + command + " ");
  }

  @Test
  void findingNoPuzzleIsAFailure() {
    assertThat(run("info", work).status()).isEqualTo(1);
    assertThat(run("info", work).err()).contains("no puzzle was found");
  }

  @Test
  void validateFailsOnAWarningAndNamesItsLine() {
    Ran ran = pipe(TOO_LONG, "validate", "-");
    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.out()).startsWith("warning: -:4: row 1 needs 3 cells but the grid is 2 wide\n");
    assertThat(pipe(TOO_LONG, "info", "-").status()).isZero();
    assertThat(run("validate", SAMPLES).status()).isZero();
  }

  @Test
  void formatsListsWhatEachCanDo() throws IOException {
    List<Map<String, String>> formats = run("formats", "--json").records();
    assertThat(formats)
        .extracting(format -> format.get("id"))
        .containsExactlyInAnyOrder(
            "puz non nonpack ipuz jpz xd webpbn olsak mk nin cwd pdf svg png csv html picture across-text amuse clue-list crossfire exolve freenono guardian nyt uclick xpf xwordinfo"
                .split(" ", -1));
    assertThat(formats.get(4))
        .containsAllEntriesOf(
            Map.of(
                "id",
                "csv",
                "extensions",
                "csv",
                "kinds",
                "crossword",
                "read",
                "false",
                "write",
                "true"));
  }

  @Test
  void locksAndFindsTheKeyAgain() throws IOException {
    Path locked = work.resolve("locked.puz");
    assertThat(run("lock", PUZ, "--key", "2468", "-o", locked).status()).isZero();
    assertThat(run("info", locked, "--json").records().get(0))
        .containsAllEntriesOf(Map.of("solution", "locked", "rebuses", "1", "circles", "3"));
    assertThat(run("convert", locked, "--to", "ipuz", "-o", "-").out())
        .contains("Daybreak")
        .doesNotContain("\"solution\"");
    assertThat(run("unlock", locked, "--key", "1111", "-o", work.resolve("wrong.puz")).status())
        .isEqualTo(1);
    assertThat(work.resolve("wrong.puz")).doesNotExist();
    assertThat(run("unlock", locked, "-o", work.resolve("open.puz"), "--report", "-").out())
        .contains("\"key\":\"2468\"");
    assertThat(work.resolve("open.puz")).hasSameBinaryContentAs(PUZ);
  }

  @Test
  void lockingAnotherFormatGivesAPuz() {
    assertThat(
            run("lock", SAMPLES.resolve("shoreline.ipuz"), TEAPOT, "--key", "2468", "-o", work)
                .status())
        .isZero();
    assertThat(work.toFile().list()).containsExactlyInAnyOrder("shoreline.puz", "teapot.non");
  }

  @Test
  void solveShowsItsEvidence() throws IOException {
    assertThat(run("solve", TEAPOT).out()).contains("unique, by line logic alone", "████████");
    assertThat(run("solve", SAMPLES, "--json").records())
        .filteredOn(record -> record.containsKey("verdict"))
        .hasSize(4)
        .allMatch(record -> record.get("lineSolvable").equals("true"));
    assertThat(run("solve", SAMPLES).status()).isZero();
    Ran multiple = pipe(TWO_SOLUTIONS, "solve", "-");
    assertThat(multiple.status()).isEqualTo(1);
    assertThat(multiple.out()).contains("-: multiple", "##()\n()##", "()##\n##()");
    assertThat(pipe(TOO_LONG, "solve", "-").out()).startsWith("-: none: row 1 needs 3 cells");
    assertThat(run("solve", PUZ).status()).isEqualTo(1);
  }

  @Test
  void solveFillsInTheGoal() {
    assertThat(pipe("width 2\nheight 1\nrows\n1\ncolumns\n0\n1\n", "solve", "-", "-o", "-").out())
        .contains("goal \"01\"");
  }

  @Test
  void showKeepsTheAnswersUntilAsked() {
    assertThat(run("show", PUZ).out())
        .contains("│1  │", "( )", "███", "Daybreak")
        .doesNotContain("SUN");
    assertThat(run("show", PUZ, "--solution").out()).contains("│SUN│ R │", "(N)", "[SUNRISE]");
    assertThat(run("show", TEAPOT).out()).contains("1 10 │").doesNotContain("█");
    assertThat(run("show", SAMPLES, "--solution").out()).doesNotContain("\033");
    assertThat(
            runWith(
                    Set.of(Terminal.Trait.COLOR),
                    new byte[0],
                    "show",
                    SAMPLES.resolve("toadstool.non"))
                .out())
        .contains("48;2;208;48;32m");
  }

  @Test
  void showDrawsBarsAndLongRebuses() throws IOException {
    Grid grid =
        Grid.of("ABCD")
            .with(
                1,
                0,
                cell ->
                    cell.withAnswer("HEART").withStyle(CellStyle.PLAIN.withBar(Side.RIGHT, true)))
            .withStandardLabels();
    PuzzleKit.discover().write(Crossword.builder(grid).build(), work.resolve("a.ipuz"));
    assertThat(run("show", work, "--solution").out())
        .contains("│ A │H* ┃ C │ D │", "* row 1, column 2: HEART");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "info",
        "info --json",
        "hash",
        "validate",
        "show --solution",
        "convert -o - --to puz",
        "convert -o - --to puz --strict"
      })
  void controlCharactersNeverReachTheTerminal(String command) throws IOException {
    String evil = "\033]0;x\007\u009b2J\r";
    Grid grid = Grid.of("AB").with(0, 0, cell -> cell.withAnswer("\033[").withLabel(evil));
    PuzzleKit.discover()
        .write(
            Crossword.builder(grid)
                .across(1, evil)
                .metadata(Metadata.builder().title(evil + "T").build())
                .build(),
            work.resolve("\033[2J.ipuz"));
    Ran ran =
        runWith(
            Set.of(Terminal.Trait.INTERACTIVE_OUTPUT),
            new byte[0],
            Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(work)).toArray());
    assertThat(ran.out() + ran.err()).isNotEmpty().doesNotContainPattern("[\\p{Cc}&&[^\n]]");
  }
}
