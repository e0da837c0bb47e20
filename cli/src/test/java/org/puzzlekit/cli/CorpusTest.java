package org.puzzlekit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.Format;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.Severity;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.batch.Batch;
import org.puzzlekit.batch.Result;
import org.puzzlekit.batch.Status;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.solver.Solver;
import org.puzzlekit.solver.Verdict;
import org.puzzlekit.testkit.Differences;

/** Real files, which may not be redistributed; docs/contributing.md says how to point at them. */
class CorpusTest {
  private static final PuzzleKit KIT = PuzzleKit.discover();

  private final Path corpus =
      Path.of(System.getProperty("puzzlekit.corpus", "")).toAbsolutePath().normalize();
  private final List<String> faults = new ArrayList<>();

  private record Row(
      Path file,
      String format,
      String outcome,
      String width,
      String height,
      String id,
      String verdict,
      String key) {}

  @BeforeEach
  void needsTheCorpus(TestInfo test) {
    boolean given = !System.getProperty("puzzlekit.corpus", "").isEmpty();
    if (!given) {
      System.err.println(
          "SKIPPED: CorpusTest." + test.getDisplayName() + " needs -Dpuzzlekit.corpus=FOLDER");
    }
    assumeTrue(given);
  }

  private List<Row> rows() throws IOException {
    List<Row> rows = new ArrayList<>();
    for (String line : Files.readAllLines(corpus.resolveSibling("corpus-expected.tsv"))) {
      String[] cells = line.split("\t", -1);
      if (!cells[0].equals("path")) {
        // Through a URI, names beyond ASCII work in any locale.
        String path = URLEncoder.encode(cells[0], UTF_8).replace("+", "%20").replace("%2F", "/");
        rows.add(
            new Row(
                Path.of(URI.create(corpus.toUri() + path)),
                cells[1],
                cells[2],
                cells[3],
                cells[4],
                cells[5],
                cells[6],
                cells[7]));
      }
    }
    assertThat(rows).isNotEmpty();
    return rows;
  }

  private static List<Result> read(Batch.Builder batch, Row row) throws IOException {
    List<Result> results = new ArrayList<>();
    batch.input(row.file).build().run(results::add);
    return results;
  }

  private static Result first(Row row) throws IOException {
    return read(Batch.builder(KIT), row).get(0);
  }

  private void expect(boolean holds, Row row, Object what) {
    if (!holds) {
      faults.add(corpus.relativize(row.file) + ": " + what);
    }
  }

  private static byte[] bytes(Encoded encoded) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    encoded.writeTo(out);
    return out.toByteArray();
  }

  private static Puzzle readBack(Encoded encoded) throws IOException {
    List<Reading> readings = new ArrayList<>();
    KIT.readAll(
        new ByteArrayInputStream(bytes(encoded)),
        "back." + encoded.format().info().extensions().get(0),
        readings::add);
    assertThat(readings).hasSize(1);
    return readings.get(0).puzzle();
  }

  @Test
  void everyFileGivesWhatIsExpected() throws IOException {
    for (Row row : rows()) {
      Result result = first(row);
      boolean flagged =
          result.diagnostics().stream()
              .anyMatch(
                  found ->
                      found.severity() == Severity.WARNING || found.severity() == Severity.ERROR);
      boolean read = result.status() == Status.OK;
      expect(
          switch (row.outcome) {
            case "clean" -> read && !flagged;
            case "readable" -> read;
            case "damaged" -> flagged && (read || !row.format.equals("puz"));
            default -> read || flagged;
          },
          row,
          "not " + row.outcome + ": " + result);
      expect(
          result.diagnostics().stream().noneMatch(found -> found.code().equals("plugin-error")),
          row,
          result);
      result
          .puzzle()
          .ifPresent(
              puzzle -> {
                expect(
                    row.width.isEmpty()
                        || (row.width + "x" + row.height)
                            .equals(puzzle.width() + "x" + puzzle.height()),
                    row,
                    puzzle);
                expect(
                    row.id.isEmpty() || row.id.equals(puzzle.id()),
                    row,
                    "the id is " + puzzle.id());
              });
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void theExitStatusTellsWhetherAFileFailed() throws IOException {
    // A name beyond ASCII cannot be an argument in every locale.
    for (Row row : rows().stream().filter(row -> row.file.toString().matches("[ -~]+")).toList()) {
      boolean fails =
          read(Batch.builder(KIT), row).stream().anyMatch(result -> result.status() != Status.OK);
      int status = Ran.run("hash", row.file).status();
      expect(status == (fails ? 1 : 0), row, "the exit status is " + status);
      expect(status == 0 || !row.outcome.matches("clean|readable"), row, "it fails");
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void cleanPuzFilesComeBackExactly() throws IOException {
    for (Row row : rows().stream().filter(row -> row.outcome.equals("clean")).toList()) {
      Crossword puzzle = KIT.read(row.file).puzzle(Crossword.class);
      expect(
          Arrays.equals(bytes(KIT.encode(puzzle, KIT.writer("puz"))), Files.readAllBytes(row.file)),
          row,
          "other bytes");
      Crossword back =
          (Crossword)
              readBack(
                  KIT.encode(readBack(KIT.encode(puzzle, KIT.writer("ipuz"))), KIT.writer("puz")));
      expect(essence(back).equals(essence(puzzle)), row, "changed on the way through ipuz");
    }
    assertThat(faults).isEmpty();
  }

  private static List<Object> essence(Crossword puzzle) {
    return List.of(
        puzzle.id(),
        puzzle.standardClues(),
        puzzle.grid().cells().stream()
            .map(cell -> cell.answer() + cell.style().isCircled())
            .toList());
  }

  @Test
  void everyConversionIsRefusedOrReportsEachDifference() throws IOException {
    for (Row row : rows()) {
      for (Result result : read(Batch.builder(KIT), row)) {
        for (Format format : KIT.formats()) {
          Puzzle puzzle = result.puzzle().orElse(null);
          if (puzzle != null
              && format.info().kinds().contains(puzzle.kind())
              && !format.info().isRendering()
              && format instanceof WritableFormat writer) {
            roundTrip(row, puzzle, writer, result.format().orElseThrow());
          }
        }
      }
    }
    assertThat(faults).isEmpty();
  }

  private void roundTrip(Row row, Puzzle puzzle, WritableFormat format, String ownFormat)
      throws IOException {
    String id = format.info().id();
    Encoded encoded;
    try {
      encoded = KIT.encode(puzzle, format);
    } catch (FormatException e) {
      expect(
          !e.diagnostic().code().equals("plugin-error") && !id.equals(ownFormat),
          row,
          id + " refuses it: " + e.getMessage());
      return;
    }
    List<String> unreported =
        Differences.unreported(puzzle, readBack(encoded), encoded.diagnostics());
    expect(
        unreported.isEmpty(), row, "through " + id + ": " + unreported.stream().limit(3).toList());
  }

  @Test
  void everyKeyIsFound() throws IOException {
    for (Row row : rows().stream().filter(row -> !row.key.isEmpty()).toList()) {
      Result result =
          read(Batch.builder(KIT).transform(KIT.transform("unlock"), Map.of()), row).get(0);
      expect(row.key.equals(result.transformFacts().get("key")), row, result.transformFacts());
      Reading relocked =
          KIT.bind(KIT.transform("lock"), Map.of("key", row.key))
              .apply(KIT.bind(KIT.transform("unlock"), Map.of()).apply(KIT.read(row.file)));
      expect(
          Arrays.equals(
              bytes(KIT.encode(relocked.puzzle(), KIT.writer("puz"))),
              Files.readAllBytes(row.file)),
          row,
          "locked again, it has other bytes");
    }
    assertThat(faults).isEmpty();
  }

  /** How fast the hard puzzles in survey/ are decided is a benchmark, so some may time out. */
  @Test
  void everyVerdictAgrees() throws IOException {
    List<Verdict> survey = new ArrayList<>();
    for (Row row : rows().stream().filter(row -> !row.verdict.isEmpty()).toList()) {
      boolean hard = row.file.startsWith(corpus.resolve("survey"));
      Verdict verdict =
          Solver.create()
              .withTimeout(Duration.ofSeconds(hard ? 2 : 600))
              .solve((Nonogram) first(row).puzzle().orElseThrow())
              .verdict();
      expect(
          row.verdict.equals(verdict.toString()) || (hard && verdict == Verdict.TIMEOUT),
          row,
          verdict);
      if (hard) {
        survey.add(verdict);
      }
    }

    assertThat(Collections.frequency(survey, Verdict.TIMEOUT)).isLessThan(survey.size() / 4);
    assertThat(faults).isEmpty();
  }

  @Test
  void nonogramsSurviveBundlingAndSplitting(@TempDir Path work) throws IOException {
    assertThat(
            Ran.run("convert", corpus.resolve("nonograms"), "-o", work.resolve("all.nonpack.gz"))
                .status())
        .isEqualTo(Ran.run("hash", corpus.resolve("nonograms")).status());
    assertThat(
            Ran.run(
                    "convert",
                    work.resolve("all.nonpack.gz"),
                    "--to",
                    "non",
                    "-o",
                    work.resolve("split"))
                .status())
        .isZero();
    assertThat(credits(work.resolve("split")))
        .isNotEmpty()
        .isEqualTo(credits(corpus.resolve("nonograms")));
  }

  private static List<List<String>> credits(Path input) throws IOException {
    return Ran.run("info", "--json", input).records().stream()
        .filter(record -> record.containsKey("id"))
        .map(
            record ->
                Stream.of("id", "license", "title", "author", "copyright")
                    .map(record::get)
                    .toList())
        .toList();
  }
}
