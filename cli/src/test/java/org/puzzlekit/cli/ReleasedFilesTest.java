package org.puzzlekit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a release wrote still opens whole. */
class ReleasedFilesTest {
  private static final String RELEASES = "org.puzzlekit.cli.Release#all";

  @TempDir Path folder;

  /** Goes by the records, so that a file which has gone missing fails. */
  static List<Arguments> files() throws IOException {
    List<Arguments> files = new ArrayList<>();
    for (Release release : Release.all()) {
      Set<String> names = new TreeSet<>();
      recorded(release).forEach(record -> names.add(fileName(record)));
      release.files().forEach(file -> names.add(file.getFileName().toString()));
      names.forEach(name -> files.add(Arguments.of(release, name)));
    }
    return files;
  }

  private static List<Map<String, Object>> recorded(Release release) throws IOException {
    return JsonLines.parse(Files.readString(release.folder().resolve("info.jsonl")));
  }

  private static String fileName(Map<String, Object> record) {
    return record.get("source").toString().replaceAll("^files/|!/.*", "");
  }

  private static Path file(Release release, String name) {
    return release.folder().resolve("files").resolve(name);
  }

  @ParameterizedTest
  @MethodSource("files")
  void aFileGivesTheRecordsThatItGave(Release release, String name) throws IOException {
    List<Map<String, Object>> before =
        recorded(release).stream().filter(record -> fileName(record).equals(name)).toList();
    Path file = file(release, name);
    Ran ran = Ran.run("info", "--json", file);
    assertThat(ran.status()).as(ran.err()).isZero();
    List<Map<String, Object>> now = JsonLines.parse(ran.out());
    assertThat(now).isNotEmpty().hasSameSizeAs(before);
    for (int i = 0; i < now.size(); i++) {
      Map<String, Object> expected = new HashMap<>(before.get(i));
      expected.put(
          "source", expected.get("source").toString().replace("files/" + name, file.toString()));
      expected.remove("diagnostics");
      assertThat(now.get(i)).containsAllEntriesOf(expected);
      assertThat(JsonLines.diagnostics(now.get(i)))
          .as(name)
          .filteredOn(diagnostic -> !diagnostic.startsWith("note "))
          .isSubsetOf(JsonLines.diagnostics(before.get(i)));
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void aFileHoldsWhatItHeld(Release release, String name) throws IOException {
    assertThat(Contents.of(file(release, name)))
        .as(name)
        .containsAll(Files.readAllLines(release.contentsOf(name)));
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void everyFormatThatIsReadAndWrittenHasAFile(Release release) throws IOException {
    List<String> formats = release.lines("formats.txt");
    List<String> readAndWritten =
        formats.stream()
            .filter(line -> line.endsWith(" can read"))
            .map(line -> line.substring(0, line.indexOf(' ')))
            .filter(id -> formats.contains(id + " can write"))
            .toList();
    // A member of an archive does not stand in for a file of its own.
    assertThat(recorded(release))
        .filteredOn(record -> !record.get("source").toString().contains("!/"))
        .map(record -> String.valueOf(record.get("format")))
        .containsAll(readAndWritten);
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void theLockedFileOpensWithItsKey(Release release) throws IOException {
    Path unlocked = folder.resolve("unlocked.puz");
    Ran ran = Ran.run("unlock", file(release, "locked.puz"), "--key", 2468, "-o", unlocked);
    assertThat(ran.status()).as(ran.err()).isZero();
    assertThat(Contents.of(unlocked))
        .containsAll(Files.readAllLines(release.contentsOf("played-1.3.puz")));
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void theReportIsReplacedWithoutForce(Release release) throws IOException {
    Path report = Files.copy(release.folder().resolve("report.jsonl"), folder.resolve("a.jsonl"));
    Path input = file(release, "plain.non");
    Ran ran = Ran.run("convert", input, "-o", folder.resolve("out"), "--report", report);
    assertThat(ran.status()).as(ran.err()).isZero();
    assertThat(JsonLines.parse(Files.readString(report)))
        .map(record -> record.get("source"))
        .containsExactly(input.toString());
  }
}
