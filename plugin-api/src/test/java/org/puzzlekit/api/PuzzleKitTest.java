package org.puzzlekit.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Grid;

class PuzzleKitTest {
  private static final Crossword CAT = Crossword.builder(Grid.of("CAT")).build();

  private final WordFormat word = new WordFormat("word", Confidence.LIKELY);
  private final PuzzleKit kit =
      PuzzleKit.builder()
          .addFormat(word)
          .addFormat(new WordFormat("rich", Confidence.POSSIBLE, CrosswordFeatures.REBUS))
          .build();
  @TempDir Path folder;

  private static List<Reading> read(PuzzleKit kit, byte[] bytes) throws IOException {
    List<Reading> readings = new ArrayList<>();
    kit.readAll(new ByteArrayInputStream(bytes), "", readings::add);
    return readings;
  }

  private static String detected(PuzzleKit kit, String name, String content, boolean named)
      throws FormatException {
    return kit.detect(Probe.of(name, content.getBytes(UTF_8), named), Confidence.NONE)
        .map(format -> format.info().id())
        .orElse("");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cat.word", "cat.WORD.gz"})
  void writesAndReadsAFile(String name) throws IOException {
    Path file = folder.resolve(name);
    assertThat(kit.write(CAT, file)).isEmpty();
    assertThat(kit.read(file).puzzle()).isEqualTo(CAT);
    assertThat(Files.readAllBytes(file)[0]).isEqualTo((byte) (name.endsWith("gz") ? 0x1F : 'C'));
    assertThat(folder.toFile().list()).containsExactly(name);
  }

  @Test
  void reportsLossesAndRefusesWhatIsEssential() throws IOException {
    assertThat(
            kit.encode(CAT.withMetadata(Metadata.builder().title("Pets").build()), word)
                .diagnostics())
        .containsExactly(Diagnostic.of(Severity.LOSS, "title", "word cannot hold the title"));
    Crossword rebus =
        Crossword.builder(CAT.grid().with(0, 0, cell -> cell.withAnswer("CH"))).build();
    assertThatThrownBy(() -> kit.write(rebus, folder.resolve("a.word")))
        .hasMessage("word cannot hold rebus cells; use rich");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void ranksContentAboveTheName() throws FormatException {
    assertThat(detected(kit, "a.rich", "CAT", false)).isEqualTo("word");
    assertThat(detected(kit, "a.rich", "???", false)).isEqualTo("rich");
    assertThat(detected(kit, "a.txt", "???", true)).isEmpty();
    PuzzleKit weak =
        PuzzleKit.builder().addFormat(new WordFormat("weak", Confidence.POSSIBLE)).build();
    assertThat(detected(weak, "a.md", "CAT", false)).isEmpty();
    assertThat(detected(weak, "a.md", "CAT", true)).isEqualTo("weak");
  }

  @Test
  void failsOneMemberOfABundleAlone() throws IOException {
    List<Reading> readings = read(kit, "CAT\n\nDOG\n".getBytes(UTF_8));
    assertThat(readings).extracting(Reading::isFailed).containsExactly(false, true, false);
    assertThat(readings.get(1).diagnostics().get(0).describe("a.word"))
        .isEqualTo("a.word:2: expected a word");
    assertThatThrownBy(() -> kit.read(Files.writeString(folder.resolve("two.word"), "CAT\nDOG\n")))
        .hasMessageContaining("use readAll");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void readsLinesInAnyEncoding(String charset, boolean mark) throws IOException {
    List<Reading> readings = new ArrayList<>();
    kit.readAll(
        new ByteArrayInputStream(((mark ? "\uFEFF" : "") + "CAT\rCŒUR\r\nDOG").getBytes(charset)),
        word,
        readings::add);
    assertThat(readings)
        .extracting(reading -> reading.puzzle(Crossword.class).grid())
        .containsExactly(Grid.of("CAT"), Grid.of("CŒUR"), Grid.of("DOG"));
    assertThat(readings.get(1).diagnostics()).hasSize(charset.startsWith("UTF") ? 0 : 1);
  }

  @Test
  void readsZlibAndEveryMemberOfAGzip() throws IOException {
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    ByteArrayOutputStream zlib = new ByteArrayOutputStream();
    for (String line : List.of("CAT\n", "DOG\n")) {
      try (OutputStream out = new GZIPOutputStream(gzip)) {
        out.write(line.getBytes(UTF_8));
      }
    }
    try (OutputStream out = new DeflaterOutputStream(zlib)) {
      out.write("CAT\nDOG\n".getBytes(UTF_8));
    }
    assertThat(read(kit, gzip.toByteArray())).hasSize(2).noneMatch(Reading::isFailed);
    assertThat(read(kit, zlib.toByteArray())).hasSize(2).noneMatch(Reading::isFailed);
  }

  @Test
  void limitsEachPuzzleButNotTheirNumber() throws IOException {
    PuzzleKit small =
        PuzzleKit.builder()
            .addFormat(word)
            .limit(Limit.PUZZLE_BYTES, 100)
            .limit(Limit.GRID_SIDE, 10)
            .build();
    assertThat(read(small, "CAT\n".repeat(1000).getBytes(UTF_8)))
        .hasSize(1000)
        .noneMatch(Reading::isFailed);
    assertThatThrownBy(() -> read(small, "A".repeat(101).getBytes(UTF_8)).get(0).puzzle())
        .hasMessageContaining("puzzle-bytes=100");
    assertThatThrownBy(() -> read(small, "A".repeat(11).getBytes(UTF_8)).get(0).puzzle())
        .hasMessage("the grid is 11x1, beyond the limit grid-side=10");
  }

  @Test
  void doesNotBlameThePluginForTheCallersException() {
    IllegalStateException own = new IllegalStateException("mine");
    assertThatThrownBy(
            () ->
                kit.readAll(
                    new ByteArrayInputStream("CAT".getBytes(UTF_8)),
                    word,
                    reading -> {
                      throw own;
                    }))
        .isSameAs(own);
  }

  @Test
  void aThrowingDetectorFailsOnlyWhatNobodyElseWants() throws FormatException {
    WordFormat broken =
        new WordFormat("broken", Confidence.NONE) {
          @Override
          public Confidence detect(Probe probe) {
            throw new IllegalStateException("oops");
          }
        };
    PuzzleKit both = PuzzleKit.builder().addFormat(broken).addFormat(word).build();
    assertThat(detected(both, "a", "CAT", false)).isEqualTo("word");
    assertThatThrownBy(() -> detected(both, "a", "???", false))
        .hasMessageContaining("the broken plugin")
        .hasMessageContaining("oops");
  }

  @Test
  void warnsOnceAboutLicencesThatMayNotMix() throws IOException {
    BundleWriter bundle = kit.openBundle(word, OutputStream.nullOutputStream());
    List<Boolean> warned = new ArrayList<>();
    for (String id : List.of("MIT", "GPL-3.0-only", "CC-BY-SA-4.0", "CC-BY-NC-4.0")) {
      warned.add(
          bundle
              .add(
                  kit.encode(
                      CAT.withMetadata(Metadata.builder().license(License.parse(id)).build()),
                      word))
              .isPresent());
    }
    assertThat(warned).containsExactly(false, false, true, false);
  }

  @Test
  void rejectsUnknownOptionsAndFormats() {
    assertThatThrownBy(() -> PuzzleKit.builder().addFormat(word).option("word.size", "9").build())
        .hasMessage("word has no option \"size\"; it has none");
    assertThatThrownBy(() -> kit.writer("wrod"))
        .hasMessage("there is no format \"wrod\"; the formats are: rich, word");
  }
}
