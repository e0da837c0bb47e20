package org.puzzlekit.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.puzzlekit.batch.Fixtures.KIT;
import static org.puzzlekit.batch.Fixtures.batch;
import static org.puzzlekit.batch.Fixtures.compress;
import static org.puzzlekit.batch.Fixtures.non;
import static org.puzzlekit.batch.Fixtures.outcome;
import static org.puzzlekit.batch.Fixtures.outcomes;
import static org.puzzlekit.batch.Fixtures.puz;
import static org.puzzlekit.batch.Fixtures.run;
import static org.puzzlekit.batch.Fixtures.sevenZ;
import static org.puzzlekit.batch.Fixtures.tar;
import static org.puzzlekit.batch.Fixtures.write;
import static org.puzzlekit.batch.Fixtures.zip;
import static org.puzzlekit.batch.Fixtures.zipAs;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.PuzzleKit;

class InputTest {
  @TempDir Path in;
  @TempDir Path out;

  private static List<String> read(byte[] bytes) throws IOException {
    return read(Batch.builder(KIT), bytes);
  }

  private static List<String> read(Batch.Builder batch, byte[] bytes) throws IOException {
    return run(batch.input("-", new ByteArrayInputStream(bytes))).stream()
        .map(result -> result.source() + " " + outcome(result))
        .toList();
  }

  @Test
  void knowsEveryContainerByItsContent() throws IOException {
    byte[] nested =
        zip(
            "a", compress("xz", tar("b", sevenZ("c", compress("bzip2", puz())))),
            "d", compress("deflate", non(2) + "====\n" + non(3)),
            "e", compress("gz", zip("f", non(4))));
    assertThat(read(nested)).containsExactly("-!/a!/b!/c ok", "-!/d ok", "-!/d ok", "-!/e!/f ok");
  }

  @Test
  void doesNotTakeAnArchiveForThePuzzleInsideIt() throws IOException {
    write(in.resolve("stored.puz"), zipAs(UTF_8, ZipEntry.STORED, "a.puz", puz(), "b.puz", puz()));
    write(in.resolve("tar.puz"), tar("a.puz", puz()));
    assertThat(outcomes(batch(in).output(out)))
        .containsExactly("stored/a.puz", "stored/b.puz", "tar/a.puz");
  }

  @Test
  void doesNotTakeAPuzzleForAnArchiveWhenItsChecksumLooksLikeOne() throws IOException {
    byte[] file = puz();
    file[0] = 0x78;
    file[1] = (byte) 0x9C;
    assertThat(read(file)).containsExactly("- ok checksum");
  }

  @Test
  void refusesARarRatherThanReadingOnePuzzleOutOfIt() throws IOException {
    assertThat(read(("Rar!\32\7\0" + new String(puz(), ISO_8859_1)).getBytes(ISO_8859_1)))
        .containsExactly("- failed unsupported");
  }

  @Test
  void readsZipNamesInCp437AndUnmarkedUtf8() throws IOException {
    assertThat(read(zipAs(Charset.forName("IBM437"), ZipEntry.DEFLATED, "café.non", non(1))))
        .containsExactly("-!/café.non ok");
    assertThat(
            read(
                zipAs(
                    ISO_8859_1,
                    ZipEntry.DEFLATED,
                    new String("кот.non".getBytes(UTF_8), ISO_8859_1),
                    non(1))))
        .containsExactly("-!/кот.non ok");
    assertThat(read(tar("кот.non", non(1)))).containsExactly("-!/кот.non ok");
  }

  @Test
  void accountsForEveryFileButClutter() throws IOException {
    assertThat(
            read(
                tar(
                    "__MACOSX/a.puz",
                    "x",
                    "._a.puz",
                    "x",
                    "p/.git/a.non",
                    non(1),
                    "read.me",
                    "Hello",
                    "bad.puz",
                    "x",
                    "bad.zip",
                    "x",
                    "link.non",
                    Path.of("/etc/hosts"),
                    "empty.zip",
                    zip())))
        .containsExactly(
            "-!/read.me skipped not-a-puzzle",
            "-!/bad.puz failed malformed",
            "-!/bad.zip failed unreadable",
            "-!/link.non skipped link",
            "-!/empty.zip skipped empty");
    assertThat(outcomes(batch(write(in.resolve("named.txt"), "Hello"), in.resolve("absent"), out)))
        .containsExactly("failed not-a-puzzle", "failed unreadable", "skipped empty");
  }

  @Test
  void aCutShortArchiveGivesUpWhatItHas() throws IOException {
    byte[] noise = new byte[20_000];
    new Random(1).nextBytes(noise);
    for (byte[] archive :
        List.of(
            zip("a.non", non(1), "b", noise),
            tar("a.non", non(1), "b", noise),
            compress("gz", tar("a.non", non(1), "b", noise)))) {
      List<String> results = read(Arrays.copyOf(archive, archive.length / 2));
      assertThat(results.get(0)).isEqualTo("-!/a.non ok");
      assertThat(results.get(results.size() - 1)).startsWith("- failed");
    }
    assertThat(read(Arrays.copyOf(tar("a.non", non(1), "b.non", non(2)), 1024)))
        .containsExactly("-!/a.non ok", "- failed cut-short");
  }

  @Test
  void aCutShortBundleGivesUpWhatItHas() throws IOException {
    byte[] pack =
        compress(
            "gz",
            IntStream.range(1, 200).mapToObj(Fixtures::non).collect(Collectors.joining("====\n")));
    List<String> results = read(Arrays.copyOf(pack, pack.length / 2));
    assertThat(results).hasSizeGreaterThan(20).startsWith("- ok").endsWith("- failed unreadable");
  }

  @Test
  void verifiesAZipEntrysChecksum() throws IOException {
    String archive =
        new String(
            zipAs(UTF_8, ZipEntry.STORED, "a.non", "title \"A\"\n" + non(1), "b.non", non(2)),
            ISO_8859_1);
    assertThat(read(archive.replace("\"A\"", "\"B\"").getBytes(ISO_8859_1)))
        .containsExactly("-!/a.non failed unreadable", "-!/b.non ok");
  }

  @Test
  void readsAZipWhoseDirectoryIsTooLargeToHold() throws IOException {
    Object[] entries =
        IntStream.range(0, 1100)
            .boxed()
            .flatMap(i -> Stream.of(i + "x".repeat(4000), non(1)))
            .toArray();
    assertThat(read(zip(entries))).hasSize(1100).allMatch(result -> result.endsWith(" ok"));
  }

  @Test
  void stopsAtTheDepthLimit() throws IOException {
    byte[] archive = compress("gz", tar("a.non", non(1)));
    for (int depth = 2; depth <= 8; depth++) {
      archive = zip("z", archive);
    }
    assertThat(read(archive)).singleElement().asString().endsWith("a.non ok");
    assertThat(read(zip("z", archive, "b.non", non(1))))
        .satisfiesExactly(
            deep -> assertThat(deep).endsWith("failed limit"),
            next -> assertThat(next).isEqualTo("-!/b.non ok"));
  }

  @Test
  void stopsOnlyBeyondBothExpansionLimits() throws IOException {
    Object[] entries =
        IntStream.range(0, 50)
            .boxed()
            .flatMap(i -> Stream.of(i + ".txt", new byte[100_000]))
            .toArray();
    PuzzleKit.Builder kit = PuzzleKit.builder().discover().limit(Limit.EXPANSION_BYTES, 500_000);
    assertThat(read(Batch.builder(kit.build()), zip(entries))).hasSize(50);
    assertThat(read(Batch.builder(kit.limit(Limit.EXPANSION_RATIO, 10).build()), zip(entries)))
        .hasSizeLessThan(10)
        .endsWith("- failed limit");
  }

  @Test
  void followsLinksButNotInCircles() throws IOException {
    write(in.resolve("sub/a.non"), non(1));
    Files.createSymbolicLink(in.resolve("sub/up"), in);
    Files.createSymbolicLink(in.resolve("self"), in.resolve("self"));
    Files.createSymbolicLink(in.resolve("z.non"), in.resolve("sub/a.non"));
    assertThat(outcomes(batch(in))).containsExactly("skipped link", "ok", "skipped link", "ok");
  }

  @Test
  void aForcedFormatStillSkipsAFoldersOtherFiles() throws IOException {
    write(in.resolve("a.puz"), non(1));
    write(in.resolve("b.txt"), "Hello");
    write(in.resolve("c.non"), "Hello");
    assertThat(outcomes(batch(in).from("non")))
        .containsExactly("ok", "skipped not-a-puzzle", "failed malformed");
  }

  @Test
  void anExceptionFromTheListenerEndsTheBatch() throws IOException {
    write(in.resolve("a.zip"), zip("a.nonpack", non(1) + "====\n" + non(2)));
    IllegalStateException own = new IllegalStateException("mine");
    for (int jobs : new int[] {1, 4}) {
      assertThatThrownBy(
              () ->
                  batch(in)
                      .jobs(jobs)
                      .build()
                      .run(
                          result -> {
                            throw own;
                          }))
          .isSameAs(own);
    }
  }
}
