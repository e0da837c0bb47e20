package org.puzzlekit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;

/** Ordinary commands that would erase or overlook something, each with its right result. */
class FileFaultsTest {
  private Workspace work;

  @BeforeEach
  void copyFaults(@TempDir Path root) throws IOException {
    work = Workspace.withFaults("files", root);
  }

  private void assertRefused(String command, String file, String cause) throws IOException {
    byte[] before = work.bytes(file);
    Ran ran = work.run(command);
    assertThat(ran.status()).isNotZero();
    assertThat(ran.err()).contains(cause);
    assertThat(work.path(file)).hasBinaryContent(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lib/all.nonpack", "lib/all.nonpack.gz", "lib/all.zip"})
  void aBundleInItsOwnFolderKeepsItsOldPuzzles(String bundle) throws IOException {
    work.run("convert ./a.non -o ./" + bundle);
    work.copy("b.non", "lib/b.non");
    String update = "convert ./lib -o ./" + bundle + " --force";
    assertRefused(update, bundle, "name it as the first input");
    assertRefused(update + " --dry-run", bundle, "name it as the first input");
    for (int round = 0; round < 2; round++) {
      assertThat(work.run(update.replace("convert", "convert --dedupe ./" + bundle)).status())
          .isZero();
      assertThat(work.titles(bundle)).containsExactly("A", "B");
    }
    assertThat(work.run("hash ./" + bundle).out()).doesNotContain("!/all/", "!/lib/");
    work.copy("a.non", "lib/a.non");
    assertThat(work.run(update).status()).as("with every old puzzle among the inputs").isZero();
    assertThat(work.titles(bundle)).containsExactly("A", "B");
  }

  @Test
  void anOutputFolderInsideAnInputIsAnInputToo() throws IOException {
    work.copy("b.non", "lib/x.non");
    work.copy("a.non", "lib/out/x.non");
    for (int round = 0; round < 2; round++) {
      assertThat(work.run("convert ./lib -o ./lib/out --force").status()).isZero();
      assertThat(work.titles("lib/out")).containsExactly("B", "A");
    }
    assertThat(work.run("convert ./lib --to webpbn -o ./lib/out").status()).isZero();
    assertThat(work.titles("lib/out/x.xml")).containsExactly("B");
    assertThat(work.titles("lib/out/x-2.xml")).containsExactly("A");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xd", "ipuz", "jpz"})
  void lockRefusesAFormatThatCannotHoldALock(String format) throws IOException {
    String file = "x." + format;
    work.run("convert ./lockme.xd -o ./" + file);
    assertRefused("lock ./" + file + " --key 1234 -o ./" + file + " --force", file, "use puz");
    assertThat(work.run("lock ./lockme.xd --key 1234 -o ./y." + format).status()).isEqualTo(1);
    assertThat(work.path("y." + format)).doesNotExist();
  }

  @Test
  void lockedCopiesWithOtherAnswersAreOtherPuzzles() throws IOException {
    work.write("other.xd", Files.readString(work.path("lockme.xd")).replace("ABCD", "ZBCD"));
    work.run("lock ./lockme.xd --key 1234 -o ./x.puz");
    work.run("lock ./lockme.xd --key 5678 -o ./same.puz");
    work.run("lock ./other.xd --key 1234 -o ./y.puz");
    assertThat(work.run("hash ./x.puz ./same.puz ./y.puz --dedupe --json").records())
        .extracting(record -> record.get("code"))
        .containsExactly(null, "duplicate", "answers-differ");
    assertRefused("convert ./y.puz -o ./x.puz --skip-existing", "x.puz", "does not hold");
    work.run("convert ./lockme.xd ./y.puz --to puz -o ./c.zip");
    assertRefused("convert ./c.zip --dedupe -o ./c.zip --force", "c.zip", "not all of it");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lib/share", "lib/share.zip"})
  void anEarlierOutputIsReplacedWhileItsSourceHasItAll(String output) throws IOException {
    work.copy("lockme.xd", "lib/x.xd");
    work.run("convert ./lib --to puz -o ./" + output);
    assertThat(work.run("lock ./lib --key 1234 --force -o ./" + output).status()).isZero();
    assertThat(work.run("info --json ./" + output).records())
        .extracting(record -> record.get("solution"))
        .containsExactly("locked");
  }

  @Test
  void picturesThatAreReadAsPuzzlesAreProtectedToo() throws IOException {
    BufferedImage image = new BufferedImage(3, 2, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, 0xFF000000);
    ImageIO.write(image, "png", work.path("cat.png").toFile());
    image.setRGB(2, 1, 0xFF000000);
    ImageIO.write(image, "png", work.write("art/dog.png", "").toFile());
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(work.path("art/old.zip")))) {
      zip.putNextEntry(new ZipEntry("cat.png"));
      zip.write(work.bytes("cat.png"));
    }
    assertRefused(
        "convert ./art --from png -o ./art/old.zip --force", "art/old.zip", "stays as it was");
    assertRefused(
        "convert ./a.non -o ./z.non --report ./cat.png --force",
        "cat.png",
        "would replace a puzzle");
  }

  @Test
  void convertingInPlaceAgainMakesNoFurtherBundle() {
    work.run("convert ./a.non ./b.non -o ./lib/p.nonpack.gz");
    for (int round = 0; round < 3; round++) {
      assertThat(work.run("convert ./lib -o ./lib --force").status()).isZero();
    }
    assertThat(work.path("lib").toFile().list())
        .containsExactlyInAnyOrder("p.nonpack.gz", "p.nonpack");
  }

  @ParameterizedTest
  @CsvSource({"lzma.zip, ok ok", "ppmd.7z, unsupported unsupported"})
  void otherMethodsOfPackingAreReadOrNamed(String file, String outcomes) throws IOException {
    assertThat(Ran.run("hash", "--json", Path.of("src/test/resources/archives", file)).records())
        .extracting(record -> record.getOrDefault("code", "ok"))
        .containsExactly(outcomes.split(" ", -1));
  }

  @Test
  void lockStillWorksInPlaceAndForAPicture() throws IOException {
    work.run("convert ./lockme.xd -o ./x.puz");
    assertThat(work.run("lock ./x.puz --key 0042 -o ./x.puz --force").status()).isZero();
    assertThat(work.run("unlock ./x.puz --key 0042 -o ./x.puz --force").status()).isZero();
    assertThat(work.run("show ./x.puz --solution").out()).contains("[ABCD]");
    assertThat(work.run("lock ./lockme.xd --key 1234 -o ./x.svg").status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"two.ipuz", "short-goal.non"})
  void aFileThatWasNotReadInFullStays(String file) throws IOException {
    assertRefused(
        "convert ./" + file + " -o ./" + file + " --force", file, "part of it would be lost");
    work.copy(file, "lib/" + file);
    assertRefused("convert ./lib -o ./lib --force", "lib/" + file, "part of it would be lost");
  }

  @Test
  void repairsAndRequestedLossesStillWorkInPlace() throws IOException {
    assertThat(work.run("convert ./dedupe/1-damaged.puz -o ./dedupe --force").status()).isZero();
    assertThat(work.run("validate ./dedupe/1-damaged.puz").status()).isZero();
    work.write("c.xd", "Title: Кот\n\n\nCAT\n\n\nA1. Pet ~ CAT\n");
    work.run("convert ./c.xd -o ./c.puz");
    assertThat(work.run("convert ./c.puz -o ./c.puz --force --option puz.version=1.3").status())
        .isZero();
    assertThat(work.titles("c.puz")).containsExactly("Kot");
  }

  @Test
  void solveDoesNotReplaceTheAuthorsPictureForGood() throws IOException {
    assertRefused(
        "solve ./goal-differs.non -o ./goal-differs.non --force",
        "goal-differs.non",
        "gone for good");
    Ran elsewhere = work.run("solve ./goal-differs.non -o ./solved.non --json");
    assertThat(elsewhere.out()).contains("{\"severity\":\"loss\",\"code\":\"goal\"");
    assertThat(work.path("solved.non")).content().contains("goal \"1110\"");
    assertThat(work.run("solve ./a.non -o ./a.non --force").status()).as("adding one").isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mk", "svg"})
  void anArchiveIsNotReplacedByOneWithoutItsPictures(String format) throws IOException {
    work.run("convert ./dedupe/4-titled.non -o ./c.zip");
    assertRefused("convert ./c.zip -o ./c.zip --force --to " + format, "c.zip", "gone for good");
  }

  @Test
  void anArchiveWithClutterStays() throws IOException {
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(Files.newOutputStream(work.path("c.tar")))) {
      for (String name : List.of("a.non", ".git/HEAD")) {
        tar.putArchiveEntry(new TarArchiveEntry(work.path("a.non"), name));
        tar.write(work.bytes("a.non"));
        tar.closeArchiveEntry();
      }
    }
    assertRefused("convert ./c.tar -o ./c.tar --force", "c.tar", ".git/HEAD");
    work.copy("zip-prefixed.zip", "c.zip");
    assertRefused("convert ./c.zip -o ./c.zip --force", "c.zip", "before its first entry");
  }

  @Test
  void aReportReplacesNoPuzzleNoInputAndNoOutput() throws IOException {
    work.copy("a.non", "lib/a.non");
    work.write("lib/notes.txt", "mine");
    String convert = "convert ./lib -o ./out --force --report ./";
    assertRefused(convert + "lib/a.non --dry-run", "lib/a.non", "would replace a puzzle");
    assertRefused(convert + "b.non", "b.non", "would replace a puzzle");
    assertRefused(convert + "lib/notes.txt", "lib/notes.txt", "would replace an input");
    assertThat(work.run("convert ./a.non -o ./o.nonpack --report ././o.nonpack").status())
        .isEqualTo(2);
    assertThat(work.path("o.nonpack")).doesNotExist();
    assertThat(work.run(convert + "out/a.non").status()).isZero();
    assertThat(work.titles("out/a-2.non")).containsExactly("A");
  }

  @ParameterizedTest
  @CsvSource({"out/stdin.non, ./out", "out/stdin.nonpack, ./out/stdin.nonpack"})
  void ofTwoRunsAtOnceTheLaterReportsThatItsFileExists(String file, String output)
      throws IOException {
    // The other run happens while this one, which has found the name free, waits for its input.
    InputStream slow =
        new ByteArrayInputStream(work.bytes("b.non")) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            if (pos == 0) {
              work.run("convert ./a.non -o ./" + file);
            }
            return super.read(buffer, offset, length);
          }
        };
    Ran later = Ran.runWith(Set.of(), slow, work.arguments("convert - -o " + output));
    assertThat(later.status()).isEqualTo(1);
    assertThat(later.err()).contains("exists already");
    assertThat(work.titles("out")).containsExactly("A");
  }

  @ParameterizedTest
  @ValueSource(strings = {"webpbn", "svg"})
  void skipExistingWritesANewPuzzleThatHasAnOldOnesName(String format) throws IOException {
    work.copy("a.non", "in/x.non");
    String convert = "convert ./in -o ./out --skip-existing --report - --to " + format;
    work.run(convert);
    work.run("convert ./b.non -o ./in/x.g");
    assertThat(work.run(convert).records())
        .extracting(record -> record.get("status"))
        .containsExactly("ok", "skipped");
    assertThat(work.run(convert).records())
        .extracting(record -> record.get("status"))
        .containsExactly("skipped", "skipped");
    assertThat(work.path("out").toFile().list()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"o.nonpack", "o.zip", "o.pdf"})
  void skipExistingFailsForOneFileThatLacksAPuzzle(String file) throws IOException {
    work.run("convert ./a.non -o ./" + file);
    assertThat(work.run("convert ./a.non --skip-existing -o ./" + file).status()).isZero();
    assertRefused("convert ./a.non ./b.non --skip-existing -o ./" + file, file, "exists already");
  }

  @Test
  void skipExistingWritesTheNewMembersOfABundle() throws IOException {
    work.run("convert ./a.non -o ./in/set.nonpack");
    work.write(
        "in/set.nonpack",
        Files.readString(work.path("a.non"))
            + "====\n"
            + Files.readString(work.path("short-goal.non")));
    work.run("convert ./in -o ./out");
    Files.writeString(
        work.path("in/set.nonpack"),
        "====\n" + Files.readString(work.path("b.non")),
        StandardOpenOption.APPEND);
    for (int round = 0; round < 2; round++) {
      assertThat(work.run("convert ./in -o ./out --skip-existing").status()).isZero();
      assertThat(work.titles("out")).containsExactly("B", "A", null);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void aRunDoesNotReadWhatItWrote(int jobs) throws IOException {
    work.copy("a.non", "new.non");
    work.copy("b.non", "lib/b.non");
    Ran ran = work.run("convert ./new.non ./lib -o ./lib --report - -j " + jobs);
    assertThat(ran.records())
        .extracting(record -> record.get("output"))
        .containsExactly("new.non", "lib/b.non");
  }

  @ParameterizedTest
  @ValueSource(strings = {"./out/a.non", "./out"})
  @EnabledOnOs(OS.LINUX)
  void forceKeepsAModeAndWritesThroughLinksAndPipes(String output) throws Exception {
    String convert = "convert ./a.non --force -o " + output;
    Path target = work.write("out/a.non", "old");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw----r--"));
    work.run(convert);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
        .isEqualTo("rw----r--");
    String written = Files.readString(target);
    assertThat(written).contains("title \"A\"");

    Files.delete(target);
    Files.createSymbolicLink(target, work.write("elsewhere.non", "old"));
    work.run(convert);
    assertThat(target).isSymbolicLink();
    assertThat(work.path("elsewhere.non")).hasContent(written);

    Files.delete(target);
    assertThat(new ProcessBuilder("mkfifo", target.toString()).start().waitFor()).isZero();
    Process reader = new ProcessBuilder("cat", target.toString()).start();
    assertThat(work.run(convert).status()).isZero();
    assertThat(Files.isRegularFile(target)).isFalse();
    assertThat(Ran.finish(reader).out()).isEqualTo(written);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void filesThatTheShellRedirectsAreKnown() throws Exception {
    byte[] before = work.bytes("two.ipuz");
    ProcessBuilder inPlace =
        new ProcessBuilder(Ran.smallJvm(work.arguments("convert - -o ./two.ipuz --force")))
            .redirectInput(work.path("two.ipuz").toFile());
    assertThat(Ran.finish(inPlace.start()).status()).isEqualTo(1);
    assertThat(work.path("two.ipuz")).hasBinaryContent(before);

    work.copy("a.non", "lib/a.non");
    ProcessBuilder intoInput =
        new ProcessBuilder(Ran.smallJvm(work.arguments("convert ./lib --to nonpack -o -")))
            .redirectOutput(work.path("lib/z.nonpack").toFile());
    assertThat(Ran.finish(intoInput.start())).isEqualTo(new Ran(0, "", ""));
  }

  @Test
  void dedupeKeepsSoundCopiesAndOtherGoalsAndReportsWhatItDrops() throws IOException {
    List<Map<String, String>> records =
        work.run("convert ./dedupe --dedupe -o ./out --report -").records();
    assertThat(work.path("out").toFile().list())
        .containsExactlyInAnyOrder(
            "1-damaged.puz",
            "2-whole.puz",
            "3-bare.mk",
            "5-slash.non",
            "6-backslash.non",
            "7-blank.puz");
    assertThat(records.get(3))
        .containsEntry("code", "title license goal duplicate")
        .containsEntry("severity", "loss loss loss note");
    assertThat(records.get(7))
        .containsEntry("code", "progress timer duplicate")
        .containsEntry("severity", "loss loss note");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void solveCountsADuplicateOnce(int jobs) throws IOException {
    work.copy("a.non", "copy.non");
    String solve = "solve ./a.non ./copy.non --dedupe -j " + jobs;
    assertThat(work.run(solve + " --json").records())
        .extracting(record -> record.get("verdict"))
        .containsExactly("unique", null);
    assertThat(work.run(solve + " ./b.non").err()).contains("verdict: 2 unique");
  }

  @Test
  void unlockFindsAKeyWithLeadingZerosAndDoubtsGibberish() throws IOException {
    assertThat(work.run("unlock ./key0009.puz -o ./x.xd --json").records().get(0))
        .containsEntry("key", "0009");
    assertThat(work.path("x.xd")).content().contains("SHORE");
    assertThat(work.run("unlock ./damaged-lock.puz -o ./y.xd --json").out())
        .contains("{\"severity\":\"warning\",\"code\":\"doubtful-key\"");
    assertRefused(
        "unlock ./damaged-lock.puz -o ./damaged-lock.puz --force",
        "damaged-lock.puz",
        "gone for good");
  }

  @ParameterizedTest
  @CsvSource({
    "multi-cut-in-header.nonpack.gz, 1, 1",
    "tar-bad-header.tar, 1, 1",
    "tar-incremental-30.tar.gz, 30, 0",
    "7z-nonsolid-crc.7z, 3, 1",
    "zeros.nonpack.bz2, 2, 0",
    "zip-prefixed.zip, 4, 0"
  })
  void anArchiveGivesWhatItsOwnToolGives(String file, int ok, int failed) {
    Ran ran = work.run("validate ./" + file);
    assertThat(ran.err()).contains(ok + " ok, 0 skipped, " + failed + " failed");
    assertThat(ran.status()).isEqualTo(failed);
  }

  @Test
  void oneFileThatTakesNoPuzzleIsAFailure() {
    assertThat(work.run("convert ./a.non --license MIT -o ./x.non").status()).isEqualTo(1);
    assertThat(work.run("unlock ./a.non -o ./x.puz").status()).isEqualTo(1);
    assertThat(work.path("x.non")).doesNotExist();
  }

  @Test
  void aRecordEscapesACharacterThatReordersText() throws IOException {
    String name = "a" + (char) 0x202B + "b.non";
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(work.path("c.zip")))) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(work.bytes("a.non"));
    }
    Ran ran = work.run("hash ./c.zip --json");
    assertThat(ran.out()).contains("a\\u202bb.non");
    assertThat(ran.records().get(0).get("source")).endsWith(name);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aPuzzleTooLargeToShowFailsAlone(int jobs) throws Exception {
    String lines = ("1,".repeat(1023) + "1\n0\n").repeat(1024);
    work.write("in/1.non", "width 2048\nheight 2048\nrows\n" + lines + "columns\n" + lines);
    work.copy("a.non", "in/2.non");
    Ran ran =
        Ran.finish(
            new ProcessBuilder(Ran.smallJvm(work.arguments("show ./in --width 20000 -j " + jobs)))
                .start());
    assertThat(ran.err()).contains("1.non", "memory", "-Xmx", "1 ok, 0 skipped, 1 failed");
    assertThat(ran.out()).contains("A");
  }

  @ParameterizedTest
  @CsvSource({"500, xml, 16777216", "100, zip, 500000"})
  void aFileTooLargeToReadBackDrawsAWarning(int side, String container, long limit)
      throws IOException {
    Grid grid =
        Grid.of(
                side,
                side,
                IntStream.range(0, side * side)
                    .mapToObj(i -> (i % side + 2 * (i / side)) % 7 == 0 ? Cell.BLOCK : Cell.of('A'))
                    .toList())
            .withStandardLabels();
    List<ClueList> lists = new ArrayList<>();
    for (Direction direction : Direction.values()) {
      lists.add(
          ClueList.of(
              direction,
              grid.standardEntries().stream()
                  .filter(entry -> entry.direction() == direction)
                  .map(entry -> entry.clue(Text.of("A clue of the usual length")))
                  .toList()));
    }
    Crossword.Builder puzzle = Crossword.builder(grid).clueLists(lists);
    PuzzleKit kit =
        PuzzleKit.builder()
            .discover()
            .option("jpz.container", container)
            .limit(Limit.PUZZLE_BYTES, limit)
            .build();
    assertThat(kit.write(puzzle.build(), work.path("big.jpz")))
        .extracting(found -> found.severity() + " " + found.code())
        .containsExactly("warning limit");
    assertThatThrownBy(() -> kit.read(work.path("big.jpz"))).hasMessageContaining("puzzle-bytes");
  }
}
