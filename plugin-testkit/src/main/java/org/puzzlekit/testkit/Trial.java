package org.puzzlekit.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.Format;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.NonogramFeatures;

/** Runs one format through a kit and fails a test on whatever breaks the API's rules. */
final class Trial {
  final PuzzleKit kit;
  final Format format;

  Trial(PuzzleKit kit, Format format) {
    this.kit = kit;
    this.format = format;
  }

  boolean roundTrips() {
    return format instanceof ReadableFormat
        && format instanceof WritableFormat
        && !format.info().isRendering();
  }

  String fileName() {
    return "sample." + format.info().extensions().get(0);
  }

  /** The simplest puzzle of a built-in kind. It has a goal if the format stores only pictures. */
  Optional<Puzzle> simplest(String kind) throws IOException {
    Optional<Puzzle> plain = Specimens.plain(kind);
    boolean needsGoal =
        kind.equals(Nonogram.KIND)
            && format instanceof WritableFormat
            && encode(plain.orElseThrow()).isEmpty();
    return needsGoal
        ? Optional.ofNullable(Specimens.withEachFeature(kind).get(NonogramFeatures.GOAL))
        : plain;
  }

  /** Empty if the puzzle is refused with a proper error. */
  Optional<Encoded> encode(Puzzle puzzle) throws IOException {
    try {
      return Optional.of(kit.encode(puzzle, (WritableFormat) format));
    } catch (FormatException e) {
      assertProper(e.diagnostic(), "writing " + puzzle);
      return Optional.empty();
    }
  }

  byte[] write(Puzzle puzzle) throws IOException {
    return bytes(kit.encode(puzzle, (WritableFormat) format));
  }

  static byte[] bytes(Encoded encoded) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    encoded.writeTo(out);
    return out.toByteArray();
  }

  List<Reading> read(byte[] file) {
    List<Reading> readings = new ArrayList<>();
    kit.readAll(new ByteArrayInputStream(file), (ReadableFormat) format, readings::add);
    return readings;
  }

  List<String> ids(byte[] file) throws FormatException {
    List<String> ids = new ArrayList<>();
    for (Reading reading : read(file)) {
      ids.add(reading.puzzle().id());
    }
    return ids;
  }

  Puzzle readBack(Encoded encoded) throws IOException {
    byte[] file = bytes(encoded);
    List<Reading> readings = read(file);
    for (Reading reading : readings) {
      assertFalse(
          reading.isFailed(),
          () ->
              "it cannot read what it wrote: "
                  + reading.diagnostics()
                  + " in\n"
                  + new String(file, UTF_8));
    }
    assertEquals(1, readings.size(), "one puzzle was written; the number read back");
    return readings.get(0).puzzle();
  }

  /** Writes the puzzle; unless it is refused, every change must have been reported. */
  boolean assertNothingLostSilently(Puzzle puzzle) throws IOException {
    Optional<Encoded> encoded = encode(puzzle);
    if (encoded.isPresent() && roundTrips()) {
      assertEquals(
          List.of(),
          Differences.unreported(puzzle, readBack(encoded.get()), encoded.get().diagnostics()),
          () -> "unreported changes to " + puzzle);
    } else if (encoded.isPresent()) {
      assertNotEquals(0, bytes(encoded.get()).length, "the size of the output");
    }
    return encoded.isPresent();
  }

  /** Any bytes must give puzzles or proper errors, and a verdict from the detector. */
  void assertSurvives(byte[] file, String damage) {
    ((ReadableFormat) format).detect(Probe.of(fileName(), file, true));
    for (Reading reading : read(file)) {
      reading
          .diagnostics()
          .forEach(diagnostic -> assertProper(diagnostic, "reading a file " + damage));
    }
  }

  private static void assertProper(Diagnostic diagnostic, String activity) {
    assertFalse(
        diagnostic.code().equals("plugin-error") || diagnostic.code().equals("out-of-memory"),
        () -> activity + " must end in a FormatException, but " + diagnostic.message());
  }
}
