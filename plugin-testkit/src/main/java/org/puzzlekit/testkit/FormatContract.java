package org.puzzlekit.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.BundleFormat;
import org.puzzlekit.api.BundleWriter;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Format;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.nonogram.Nonogram;

/**
 * The tests that every format must pass. Extend it, name the format, and add samples: the contract
 * brings its own crosswords and nonograms, but needs {@link #puzzles} of any other kind and {@link
 * #files} of a format that it cannot write. Tests that do not apply to a format are skipped.
 */
public abstract class FormatContract {
  private static final int SEED = 20_240_229;
  private static final int RANDOM_PUZZLES = 60;
  private static final int DAMAGED_COPIES = 300;

  /** For subclasses, which JUnit instantiates. */
  protected FormatContract() {}

  /** The id of the format under test. */
  protected abstract String formatId();

  /** Puzzles that the format takes, together using each feature of a new kind that it claims. */
  protected List<Puzzle> puzzles() {
    return List.of();
  }

  /** The contents of files that the format reads, at best written by other programs or by hand. */
  protected List<byte[]> files() throws IOException {
    return List.of();
  }

  /** Where the format is looked for; by default, among the services on the test's class path. */
  protected PuzzleKit kit() {
    return PuzzleKit.discover();
  }

  /** How long all the damaged files may take before the reader counts as hanging. */
  protected Duration hangTimeout() {
    return Duration.ofMinutes(2);
  }

  @Test
  final void isDiscovered() {
    Format format = trial().format;
    assertEquals(List.of(), kit().loadingProblems());
    assertTrue(
        format instanceof ReadableFormat || format instanceof WritableFormat,
        "a format must read or write");
  }

  @Test
  final void detectsAndReadsItsOwnFiles() throws IOException {
    Trial trial = reading();
    for (byte[] file : allFiles(trial)) {
      Probe probe = Probe.of(trial.fileName(), file, true);
      // Another format may be asked first, as long as it declines the file.
      List<Format> readers = new ArrayList<>();
      trial
          .kit
          .detect(probe, Confidence.POSSIBLE)
          .ifPresent(
              detected ->
                  trial.kit.cut(
                      new ByteArrayInputStream(file),
                      probe,
                      detected,
                      member -> readers.add(member.read().format())));
      assertEquals(
          Set.of(trial.format),
          Set.copyOf(readers),
          () -> "the format detected in " + new String(file, UTF_8));
      assertFalse(trial.ids(file).isEmpty());
    }
  }

  @Test
  final void leavesOtherFilesAlone() throws IOException {
    Trial trial = reading();
    byte[] noise = new byte[2000];
    new Random(SEED).nextBytes(noise);
    List<byte[]> others = new ArrayList<>(List.of(noise, new byte[0], new byte[600]));
    for (String text :
        List.of(
            "Dear all,\n\nThe rows and columns of the report are attached.\n\n\nNote: 3 pages\n",
            "{\"name\": \"settings\", \"version\": 2, \"width\": 5}",
            "<?xml version=\"1.0\"?>\n<project><title>Not a puzzle</title></project>\n",
            "# Heading\n\nTitle\n====\n\n## Notes\n\n- one\n- two\n")) {
      others.add(text.getBytes(UTF_8));
    }
    for (byte[] other : others) {
      Confidence confidence =
          ((ReadableFormat) trial.format).detect(Probe.of("other.txt", other, false));
      assertTrue(
          confidence.compareTo(Confidence.LIKELY) < 0,
          () -> "it claims " + new String(other, UTF_8));
    }
    for (Format format : trial.kit.formats()) {
      Trial other = new Trial(trial.kit, format);
      if (!other.roundTrips() || format.equals(trial.format)) {
        continue;
      }
      Optional<Puzzle> puzzle =
          other.simplest(format.info().kinds().stream().findFirst().orElse(""));
      if (puzzle.isPresent()) {
        Probe probe = Probe.of(other.fileName(), other.write(puzzle.get()), false);
        assertNotEquals(
            Optional.of(trial.format),
            trial.kit.detect(probe, Confidence.NONE),
            "it claims " + other.fileName());
      }
    }
  }

  @Test
  final void losesNothingSilently() throws IOException {
    Trial trial = writing();
    for (Puzzle puzzle : allPuzzles(trial)) {
      assertTrue(trial.assertNothingLostSilently(puzzle), () -> "it refuses the sample " + puzzle);
    }
    if (trial.format instanceof ReadableFormat) {
      for (byte[] file : files()) {
        for (Reading reading : trial.read(file)) {
          trial.assertNothingLostSilently(reading.puzzle());
        }
      }
    }
    Random random = new Random(SEED);
    List<String> kinds = trial.kit.kindsOf(trial.format);
    for (int i = 0; i < RANDOM_PUZZLES; i++) {
      if (kinds.contains(Crossword.KIND)) {
        trial.assertNothingLostSilently(RandomPuzzles.crossword(random));
      }
      if (kinds.contains(Nonogram.KIND)) {
        trial.assertNothingLostSilently(RandomPuzzles.nonogram(random, i % 2 == 0 ? 1 : 5));
      }
    }
  }

  @Test
  final void holdsTheFeaturesThatItClaims() throws IOException {
    Trial trial = writing();
    Map<Feature, Puzzle> specimens =
        new LinkedHashMap<>(Specimens.withEachMetadataFeature(allPuzzles(trial).get(0)));
    trial.format.info().kinds().forEach(kind -> specimens.putAll(Specimens.withEachFeature(kind)));
    puzzles()
        .forEach(
            puzzle -> puzzle.features().forEach(feature -> specimens.putIfAbsent(feature, puzzle)));
    for (Feature claimed : trial.format.info().features()) {
      assertTrue(specimens.containsKey(claimed), () -> "no sample in puzzles() uses " + claimed);
    }
    for (Map.Entry<Feature, Puzzle> specimen : specimens.entrySet()) {
      Feature feature = specimen.getKey();
      Puzzle puzzle = specimen.getValue();
      boolean written = trial.assertNothingLostSilently(puzzle);
      if (trial.format.info().features().contains(feature)) {
        assertTrue(written, () -> "it claims " + feature + " but refuses a puzzle with it");
        if (trial.roundTrips()) {
          Puzzle back = trial.readBack(trial.encode(puzzle).orElseThrow());
          assertTrue(
              back.features().contains(feature) || back.metadata().features().contains(feature),
              () -> "it claims " + feature + " but drops it");
        }
      }
    }
  }

  @Test
  final void keepsAwkwardTextAsText() throws IOException {
    Trial trial = writing();
    for (String text : Specimens.AWKWARD_TEXTS) {
      for (Puzzle puzzle : Specimens.withText(allPuzzles(trial).get(0), text)) {
        assertTrue(trial.assertNothingLostSilently(puzzle), () -> "it refuses the text " + text);
      }
    }
    if (trial.format.info().kinds().contains(Crossword.KIND)) {
      for (Puzzle puzzle : Specimens.withAwkwardAnswers()) {
        trial.assertNothingLostSilently(puzzle);
      }
    }
  }

  @Test
  final void keepsOrReportsCommentsAndUnknownParts() throws IOException {
    Trial trial = trial();
    assumeTrue(trial.roundTrips(), "the format does not both read and write");
    List<byte[]> files = allFiles(trial);
    assertTimeoutPreemptively(
        hangTimeout(),
        () -> {
          for (byte[] file : files) {
            Insertions.assertKeptOrReported(trial, file);
          }
        },
        "the reader hangs on a file with a remark in it");
  }

  @Test
  final void givesProperErrorsForDamagedFiles() throws IOException {
    Trial trial = reading();
    List<byte[]> files = allFiles(trial);
    Random random = new Random(SEED);
    byte[] replacements = "09-\n\0 \"#<{[,9".getBytes(UTF_8);
    assertTimeoutPreemptively(
        hangTimeout(),
        () -> {
          for (byte[] file : files) {
            for (int length = 0; length < file.length; length += 1 + file.length / DAMAGED_COPIES) {
              trial.assertSurvives(Arrays.copyOf(file, length), "cut to " + length + " bytes");
            }
            for (int i = 0; i < DAMAGED_COPIES; i++) {
              byte[] damaged = file.clone();
              int at = random.nextInt(file.length);
              damaged[at] =
                  i % 2 == 0
                      ? (byte) random.nextInt(256)
                      : replacements[random.nextInt(replacements.length)];
              trial.assertSurvives(damaged, "with byte " + at + " set to " + damaged[at]);
            }
          }
        },
        "the reader hangs on a damaged file");
  }

  @Test
  final void leavesStreamsOpenAndCopesWithShortReads() throws IOException {
    Trial trial = trial();
    Watched watched = new Watched(trial.format);
    Trial watching = new Trial(trial.kit, watched);
    if (trial.format instanceof WritableFormat) {
      Puzzle puzzle = allPuzzles(trial).get(0);
      assertArrayEquals(trial.write(puzzle), watching.write(puzzle));
      assertFalse(watched.closedStream, "the writer closed its stream");
    }
    if (trial.format instanceof ReadableFormat) {
      for (byte[] file : allFiles(trial)) {
        assertEquals(trial.ids(file), watching.ids(file));
      }
      assertFalse(watched.closedStream, "the reader closed its stream");
    }
  }

  @Test
  final void writesTheSameBytesEachTime() throws IOException {
    Trial trial = writing();
    for (Puzzle puzzle : allPuzzles(trial)) {
      assertArrayEquals(trial.write(puzzle), trial.write(puzzle), "a second write");
      assertArrayEquals(trial.write(puzzle), writing().write(puzzle), "a write by a new instance");
    }
  }

  @Test
  final void worksOnManyThreadsAtOnce() throws Exception {
    Trial trial = trial();
    List<Callable<Object>> jobs = new ArrayList<>();
    if (trial.format instanceof WritableFormat) {
      for (Puzzle puzzle : allPuzzles(trial)) {
        Puzzle titled = puzzle.withMetadata(Metadata.builder().title("Another title").build());
        jobs.add(() -> ByteBuffer.wrap(trial.write(puzzle)));
        jobs.add(() -> ByteBuffer.wrap(trial.write(titled)));
      }
    }
    if (trial.format instanceof ReadableFormat) {
      allFiles(trial).forEach(file -> jobs.add(() -> trial.ids(file)));
    }
    Concurrency.assertSameResults(jobs, 20);
  }

  @Test
  final void bundlesKeepTheirPuzzlesInOrder() throws IOException {
    Trial trial = trial();
    assumeTrue(trial.format instanceof BundleFormat && trial.roundTrips(), "not a readable bundle");
    List<Puzzle> puzzles = new ArrayList<>(allPuzzles(trial));
    Specimens.AWKWARD_TEXTS.forEach(
        text -> puzzles.add(puzzles.get(0).withMetadata(Metadata.builder().title(text).build())));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    BundleWriter bundle = trial.kit.openBundle((BundleFormat<?>) trial.format, out);
    for (Puzzle puzzle : puzzles) {
      bundle.add(trial.encode(puzzle).orElseThrow());
    }
    bundle.finish();
    assertEquals(puzzles.stream().map(Puzzle::id).toList(), trial.ids(out.toByteArray()));
  }

  private Trial trial() {
    PuzzleKit kit = kit();
    for (Format format : kit.formats()) {
      if (format.info().id().equals(formatId())) {
        return new Trial(kit, format);
      }
    }
    throw new AssertionError(
        "no format \""
            + formatId()
            + "\" was found; is it listed in META-INF/services/"
            + Format.class.getName()
            + "? "
            + kit.loadingProblems());
  }

  private Trial reading() {
    Trial trial = trial();
    assumeTrue(trial.format instanceof ReadableFormat, "the format does not read");
    return trial;
  }

  private Trial writing() {
    Trial trial = trial();
    assumeTrue(trial.format instanceof WritableFormat, "the format does not write");
    return trial;
  }

  private List<Puzzle> allPuzzles(Trial trial) throws IOException {
    List<Puzzle> all = new ArrayList<>();
    for (String kind : trial.kit.kindsOf(trial.format)) {
      trial.simplest(kind).ifPresent(all::add);
    }
    all.addAll(puzzles());
    assertFalse(
        all.isEmpty(), "override puzzles() to give samples of " + trial.format.info().kinds());
    return all;
  }

  private List<byte[]> allFiles(Trial trial) throws IOException {
    List<byte[]> all = new ArrayList<>(files());
    if (trial.roundTrips()) {
      for (Puzzle puzzle : allPuzzles(trial)) {
        all.add(trial.write(puzzle));
      }
    }
    assertFalse(all.isEmpty(), "override files() to give samples of " + formatId());
    return all;
  }
}
