package org.puzzlekit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One batch of hostile files in a 128 MiB heap: each is refused by name, and the batch goes on. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BadInputTest {
  private static final String IPUZ =
      "{\"version\":\"http://ipuz.org/v2\",\"kind\":[\"http://ipuz.org/crossword#1\"],";
  private static final String JPZ =
      "<crossword-compiler><rectangular-puzzle>%s</rectangular-puzzle></crossword-compiler>";
  private static final String CLUES =
      "<clues type=\"rows\"><line><count>1</count></line></clues><clues type=\"columns\"><line><count>1</count></line></clues>";
  private static final String SECRET = "not-for-the-output";

  private Path in;
  private Ran ran;

  private void file(String name, String content) throws IOException {
    Files.writeString(in.resolve(name), content);
  }

  private static byte[] zip(int copies, String extension, byte[] content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (int i = 0; i < copies; i++) {
        zip.putNextEntry(new ZipEntry(i + extension));
        zip.write(content);
      }
    }
    return out.toByteArray();
  }

  /** Gzip members of 1 MiB each, which join to any size at no cost. */
  private void gzipBomb(String name, String start, char filler, int mebibytes) throws IOException {
    try (OutputStream out = Files.newOutputStream(in.resolve(name))) {
      out.write(gzip(start));
      byte[] member = gzip(String.valueOf(filler).repeat(1 << 20));
      for (int i = 0; i < mebibytes; i++) {
        out.write(member);
      }
    }
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(out)) {
      gzip.write(text.getBytes(UTF_8));
    }
    return out.toByteArray();
  }

  @BeforeAll
  void convertThemAll(@TempDir Path work) throws Exception {
    in = Files.createDirectory(work.resolve("in"));
    file("huge.non", "width 2000000000\nheight 2000000000\nrows\n1\ncolumns\n1\n");
    file("huge.nin", "2000000000 2000000000\n1\n1\n");
    file(
        "huge.ipuz",
        IPUZ + "\"dimensions\":{\"width\":2000000000,\"height\":2000000000},\"puzzle\":[[0]]}");
    file(
        "huge.jpz",
        JPZ.formatted("<crossword><grid width=\"2000000000\" height=\"2000000000\"/></crossword>"));
    gzipBomb("endless.non.gz", "title \"", 'a', 4096);
    gzipBomb("endless.ipuz.gz", IPUZ + "\"title\":\"", 'a', 4096);
    gzipBomb("endless.xd.gz", "Title: ", 'a', 4096);
    gzipBomb("endless.pbn.gz", "<puzzleset><title>", 'a', 4096);
    gzipBomb("endless.g.gz", "#d\n 0:  white\n 1:* black\n: rows\n1\n: columns\n", '1', 4096);
    gzipBomb("blank.nonpack.gz", "width 1\n", '\n', 4096);
    gzipBomb("zeros.puz.gz", "", '\0', 4096);
    byte[] bomb = zip(8, ".dat", new byte[200_000]);
    byte[] deep = Files.readAllBytes(Ran.SAMPLES.resolve("teapot.non"));
    for (int level = 0; level < 30; level++) {
      deep = zip(1, ".zip", deep);
      bomb = level < 5 ? zip(16, ".zip", bomb) : bomb;
    }
    Files.write(in.resolve("bomb.zip"), bomb);
    Files.write(in.resolve("deep.zip"), deep);
    file("deep.ipuz", IPUZ + "\"x\":" + "[".repeat(100_000));
    file("deep.jpz", JPZ.formatted("<a>".repeat(100_000)));
    file("deep.pbn", "<puzzleset><puzzle>" + "<a>".repeat(100_000));
    String laughs =
        IntStream.range(1, 12)
            .mapToObj(i -> "<!ENTITY e" + i + " \"" + ("&e" + (i - 1) + ";").repeat(10) + "\">")
            .collect(Collectors.joining());
    file(
        "laughs.pbn",
        "<!DOCTYPE puzzleset [<!ENTITY e0 \"ha\">"
            + laughs
            + "]><puzzleset><puzzle><title>&e11;</title>"
            + CLUES
            + "</puzzle></puzzleset>");
    URI secret = Files.writeString(work.resolve("secret.txt"), SECRET).toUri();
    file(
        "external.pbn",
        "<!DOCTYPE puzzleset [<!ENTITY x SYSTEM \""
            + secret
            + "\">]><puzzleset><puzzle><title>&x;</title>"
            + CLUES
            + "</puzzle></puzzleset>");
    String plain = new String(zip(1, ".non", new byte[40]), ISO_8859_1);
    // Bit 0 of the flags, in the local and the central header.
    Files.write(
        in.resolve("encrypted.zip"),
        plain.replace("\24\0\b\b\b\0", "\24\0\t\b\b\0").getBytes(ISO_8859_1));
    Files.copy(Ran.SAMPLES.resolve("teapot.non"), in.resolve("zz-good.non"));
    ran =
        Ran.finish(
            new ProcessBuilder(
                    Ran.smallJvm("convert", in, "-o", work.resolve("out"), "--report", "-"))
                .start());
  }

  @ParameterizedTest
  @CsvSource({
    "huge.non, grid-side",
    "huge.nin, grid-side",
    "huge.ipuz, grid-side",
    "huge.jpz, grid-side",
    "endless.non.gz, puzzle-bytes",
    "endless.ipuz.gz, puzzle-bytes",
    "endless.xd.gz, puzzle-bytes",
    "endless.pbn.gz, puzzle-bytes",
    "endless.g.gz, puzzle-bytes",
    "blank.nonpack.gz, puzzle-bytes",
    "zeros.puz.gz, puzzle-bytes",
    "bomb.zip, expansion-bytes",
    "deep.zip, archive-depth",
    "deep.ipuz, nesting-depth",
    "deep.jpz, nesting-depth",
    "deep.pbn, nesting-depth",
    "laughs.pbn, entit",
    "external.pbn, entit",
    "encrypted.zip, encrypted"
  })
  void isRefusedWithItsCause(String name, String cause) throws IOException {
    assertThat(ran.records())
        .filteredOn(
            record ->
                record.get("source").startsWith(in.resolve(name).toString())
                    && !record.get("status").equals("skipped"))
        .isNotEmpty()
        .allSatisfy(
            record ->
                assertThat(record.get("status") + " " + record.get("message"))
                    .startsWith("failed")
                    .contains(cause));
  }

  @Test
  void theRestOfTheBatchGoesOn() throws IOException {
    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.records())
        .last()
        .satisfies(record -> assertThat(record).containsEntry("output", "zz-good.non"));
    assertThat(ran.out() + ran.err()).doesNotContain(SECRET, "\tat ", "out-of-memory");
  }
}
