package org.puzzlekit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes that are killed, or whose files and streams fail them. */
@EnabledOnOs(OS.LINUX)
class NothingLostTest {
  private static final Path PUZ = Ran.SAMPLES.resolve("bright-and-early.puz");
  private static final int FILES = 4000;

  @TempDir Path work;

  private Path manyFiles() throws IOException {
    Path in = Files.createDirectory(work.resolve("in"));
    for (int i = 0; i < FILES; i++) {
      Files.copy(PUZ, in.resolve(i + ".puz"));
    }
    return in;
  }

  private static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (String name : folder.toFile().list()) {
      contents.put(name, Files.readString(folder.resolve(name), ISO_8859_1));
    }
    return contents;
  }

  /** Nobody reads the report, so the process stops half-way on a full pipe, if it gets that far. */
  private static void killHalfWay(Object... args) throws Exception {
    List<String> command = Ran.smallJvm(args);
    Collections.addAll(command, "--report", "-");
    Process process = new ProcessBuilder(command).start();
    assertThat(process.getInputStream().read()).isEqualTo('{');
    assertThat(process.destroyForcibly().waitFor()).isEqualTo(128 + 9);
  }

  private static Ran runUnder(List<String> prefix, Object... args) throws Exception {
    return Ran.finish(
        new ProcessBuilder(Stream.concat(prefix.stream(), Ran.smallJvm(args).stream()).toList())
            .start());
  }

  /** Permissions bind root only once it has given up the right to override them. */
  private static List<String> boundByPermissions() {
    if (!System.getProperty("user.name").equals("root")) {
      return List.of();
    }
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/setpriv")));
    return List.of(
        "/usr/bin/setpriv", "--inh-caps=-all", "--bounding-set=-dac_override,-dac_read_search");
  }

  /** Starts a conversion whose output is under way and waits for more input. */
  private Process startEndlessBundle(Path out) throws Exception {
    // A background job's children ignore SIGINT unless it is given its default meaning again.
    List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
    command.addAll(Ran.smallJvm("convert", "-", "-o", out, "-j", 1, "--report", "-"));
    Process process = new ProcessBuilder(command).start();
    String member =
        "catalogue \"" + "x".repeat(1000) + "\"\nwidth 1\nheight 1\nrows\n1\ncolumns\n1\n====\n";
    process.getOutputStream().write(member.repeat(300).getBytes(UTF_8));
    process.getOutputStream().flush();
    assertThat(process.getInputStream().read()).isEqualTo('{');
    assertThat(out.getParent().toFile().list()).singleElement().asString().endsWith(".part");
    return process;
  }

  @Test
  void aKilledRunLeavesWholeFilesAndCanBeFinished() throws Exception {
    Path in = manyFiles();
    Path out = work.resolve("out");
    Ran.run("convert", in, "--to", "ipuz", "-o", work.resolve("expected"));
    Map<String, String> expected = contents(work.resolve("expected"));
    killHalfWay("convert", in, "--to", "ipuz", "-o", out);
    Map<String, String> partial = contents(out);
    partial.keySet().removeIf(name -> name.endsWith(".part"));
    assertThat(partial).isNotEmpty().hasSizeLessThan(FILES);
    assertThat(expected).containsAllEntriesOf(partial);
    assertThat(Ran.run("convert", in, "--to", "ipuz", "-o", out, "--skip-existing").status())
        .isZero();
    assertThat(contents(out)).isEqualTo(expected);
  }

  @Test
  void aRunKilledInPlaceHarmsNoInput() throws Exception {
    Path in = manyFiles();
    Map<String, String> before = contents(in);
    killHalfWay("convert", in, "-o", in, "--force");
    assertThat(contents(in)).containsAllEntriesOf(before);
  }

  @Test
  void theNextRunRemovesWhatAKilledOneLeft() throws Exception {
    startEndlessBundle(work.resolve("all.nonpack")).destroyForcibly().waitFor();
    assertThat(Ran.run("convert", PUZ, "-o", work).status()).isZero();
    assertThat(work.toFile().list()).containsExactly("bright-and-early.puz");
  }

  @Test
  void controlCRemovesTemporaryFiles() throws Exception {
    Process process = startEndlessBundle(work.resolve("all.nonpack"));
    new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
    assertThat(Ran.finish(process).status()).isEqualTo(130);
    assertThat(work).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"out", "out.zip", "out.tar.gz", "out.nonpack"})
  void aFullDiskEndsInOneLine(String name) throws Exception {
    // A file size limit of zero fails every write, as a full disk does.
    Ran ran =
        runUnder(
            List.of("sh", "-c", "ulimit -f 0; exec \"$@\"", "sh"),
            "convert",
            Ran.SAMPLES,
            "-o",
            work.resolve(name));
    assertThat(ran)
        .isEqualTo(
            new Ran(1, "", "puzzlekit: cannot write " + work.resolve(name) + ": file too large\n"));
    try (Stream<Path> files = Files.walk(work)) {
      assertThat(files).noneMatch(Files::isRegularFile);
    }
  }

  @Test
  void aFullStandardOutputEndsInOneLine() throws Exception {
    Ran ran =
        Ran.finish(
            new ProcessBuilder(Ran.smallJvm("hash", PUZ))
                .redirectOutput(new File("/dev/full"))
                .start());
    assertThat(ran)
        .isEqualTo(
            new Ran(
                1, "", "puzzlekit: cannot write to standard output: no space left on device\n"));
  }

  @Test
  void aClosedPipeEndsInOneLine() throws Exception {
    Process process = new ProcessBuilder(Ran.smallJvm("info", manyFiles())).start();
    process.getInputStream().close();
    assertThat(Ran.finish(process))
        .isEqualTo(new Ran(1, "", "puzzlekit: cannot write to standard output: broken pipe\n"));
  }

  @Test
  void anUnwritableFolderEndsInOneLine() throws Exception {
    Path out =
        Files.createDirectory(
            work.resolve("out"),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("r-xr-xr-x")));
    assertThat(runUnder(boundByPermissions(), "convert", Ran.SAMPLES, "-o", out))
        .isEqualTo(new Ran(1, "", "puzzlekit: cannot write " + out + ": permission denied\n"));
  }

  @Test
  void anUnreadableFileFailsAlone() throws Exception {
    Path hidden =
        Files.setPosixFilePermissions(Files.copy(PUZ, work.resolve("hidden.puz")), Set.of());
    Ran ran = runUnder(boundByPermissions(), "hash", "-q", hidden, PUZ);
    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.out()).hasLineCount(1);
    assertThat(ran.err()).isEqualTo("error: " + hidden + ": permission denied\n");
  }

  @Test
  void namesBeyondAsciiSurviveTheCLocale() throws Exception {
    Path in = Files.createDirectory(work.resolve("in"));
    Files.copy(PUZ, Path.of(URI.create(in.toUri() + "caf%C3%A9%20+1.puz")));
    Path out = work.resolve("out");
    Ran ran =
        runUnder(
            List.of("env", "LC_ALL=C"), "convert", in, "--to", "ipuz", "-o", out, "--report", "-");
    assertThat(ran.records().get(0)).containsEntry("output", "café +1.ipuz");
    assertThat(Path.of(URI.create(out.toUri() + "caf%C3%A9%20+1.ipuz"))).exists();
  }
}
