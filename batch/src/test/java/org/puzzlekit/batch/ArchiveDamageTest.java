package org.puzzlekit.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.puzzlekit.batch.Fixtures.KIT;
import static org.puzzlekit.batch.Fixtures.bytes;
import static org.puzzlekit.batch.Fixtures.compress;
import static org.puzzlekit.batch.Fixtures.non;
import static org.puzzlekit.batch.Fixtures.outcome;
import static org.puzzlekit.batch.Fixtures.run;
import static org.puzzlekit.batch.Fixtures.tar;
import static org.puzzlekit.batch.Fixtures.zip;
import static org.puzzlekit.batch.Fixtures.zipAs;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.Severity;
import org.puzzlekit.model.Puzzle;

class ArchiveDamageTest {
  private static final Object[] THREE = {"a.non", non(1), "b.non", non(2), "c.non", non(3)};

  private static List<Result> results(byte[] bytes) throws IOException {
    return run(Batch.builder(KIT).jobs(1).input("x", new ByteArrayInputStream(bytes)));
  }

  private static List<String> read(byte[]... parts) throws IOException {
    return results(Bytes.concat(parts)).stream()
        .map(result -> result.source() + " " + outcome(result))
        .toList();
  }

  private static byte[] flip(byte[] bytes, int position) {
    byte[] changed = bytes.clone();
    changed[position] ^= 4;
    return changed;
  }

  @Test
  void noChangedOrMissingByteCostsAPuzzleSilently() throws IOException {
    String bundle = non(1) + "====\n" + non(2) + "====\n" + non(3);
    List<String> ids =
        results(bytes(bundle)).stream().map(result -> result.puzzle().orElseThrow().id()).toList();
    for (byte[] archive :
        List.of(
            zip(THREE),
            zipAs(UTF_8, ZipEntry.STORED, THREE),
            compress("gz", tar(THREE)),
            compress("bzip2", bundle),
            compress("xz", bundle),
            Fixtures.sevenZ("a.nonpack", bundle))) {
      for (int position = 0; position < archive.length; position++) {
        for (byte[] damaged : List.of(flip(archive, position), Arrays.copyOf(archive, position))) {
          List<Result> results = results(damaged);
          if (results.stream()
              .flatMap(result -> result.diagnostics().stream())
              .allMatch(found -> found.severity() == Severity.NOTE)) {
            assertThat(results)
                .as("byte %s of %s", position, archive.length)
                .extracting(result -> result.puzzle().map(Puzzle::id).orElse(""))
                .containsExactlyInAnyOrderElementsOf(ids);
          }
        }
      }
    }
  }

  @Test
  void aBadTarHeaderCostsOnlyItsEntry() throws IOException {
    assertThat(read(flip(tar(THREE), 1024)))
        .containsExactly("x!/a.non ok", "x failed unreadable", "x!/c.non ok");
    assertThat(read(flip(tar(THREE), 0)))
        .containsExactly("x failed unreadable", "x!/b.non ok", "x!/c.non ok");
  }

  @Test
  void joinedArchivesAreReadWholeWithAWarning() throws IOException {
    assertThat(read(tar("a.non", non(1)), tar("b.non", non(2))))
        .containsExactly("x!/a.non ok", "x skipped archive-damage", "x!/b.non ok");
    assertThat(read(zip("a.non", non(1)), zip("b.non", non(2))))
        .containsExactly("x skipped archive-damage", "x!/a.non ok", "x!/b.non ok");
  }

  @Test
  void aZipWithADamagedDirectoryIsReadFromTheFront() throws IOException {
    byte[] archive = zip(THREE);
    String text = new String(archive, ISO_8859_1);
    byte[] lastListed = flip(archive, text.lastIndexOf("PK\1\2"));
    assertThat(read(lastListed))
        .containsExactly("x!/a.non ok", "x!/b.non ok", "x!/c.non ok", "x failed cut-short");
    assertThat(read(flip(lastListed, text.indexOf("PK\3\4", 1))))
        .containsExactly("x!/a.non ok", "x!/c.non ok", "x failed cut-short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void paddingIsHarmlessAndOtherTrailingBytesAreNot(String method) throws IOException {
    byte[] first = compress(method, non(1) + "====\n");
    byte[] second = compress(method, non(2));
    assertThat(read(first, second, new byte[700])).containsExactly("x ok", "x ok");
    assertThat(read(first, flip(second, 0))).containsExactly("x ok", "x skipped trailing-data");
    for (int length : new int[] {1, 5}) {
      assertThat(read(first, Arrays.copyOf(second, length)))
          .containsExactly("x ok", "x failed unreadable");
    }
  }

  @Test
  void theLibraryReportsGzipDamageToo() throws IOException {
    byte[] first = compress("gz", non(1) + "====\n");
    List<Reading> readings = new ArrayList<>();
    for (byte[] rest : List.of(Arrays.copyOf(first, 5), bytes("junk"))) {
      KIT.readAll(new ByteArrayInputStream(Bytes.concat(first, rest)), "", readings::add);
    }
    assertThat(readings)
        .extracting(reading -> reading.diagnostics().stream().map(Diagnostic::code).toList())
        .containsExactly(List.of(), List.of("unreadable"), List.of("trailing-data"));
  }

  @Test
  void aLargeEntryThatIsNoPuzzleIsStillChecked() throws IOException {
    byte[] archive = zipAs(UTF_8, ZipEntry.STORED, "film", new byte[400_000], "b.non", non(2));
    assertThat(read(archive)).containsExactly("x!/film skipped not-a-puzzle", "x!/b.non ok");
    assertThat(read(flip(archive, 390_000)))
        .containsExactly("x!/film failed unreadable", "x!/b.non ok");
  }
}
