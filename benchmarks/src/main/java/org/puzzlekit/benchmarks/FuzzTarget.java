package org.puzzlekit.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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

/**
 * Jazzer's entry point. Any bytes must give puzzles or proper errors, and a puzzle must be refused
 * properly, be reported as beyond the limits, or keep its id, in every format of its kind.
 */
public final class FuzzTarget {
  private static final PuzzleKit KIT = PuzzleKit.discover();
  private static final int LARGEST_CONVERTED = 10_000;
  private static String format = "puz";

  private FuzzTarget() {}

  /** Takes the id of the format whose reader is fuzzed. */
  public static void fuzzerInitialize(String[] args) {
    format = args[0];
  }

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    ReadableFormat reader = KIT.reader(format);
    reader.detect(Probe.of("", data, true));
    for (Reading reading : read(data, reader)) {
      reading.diagnostics().forEach(FuzzTarget::requireProper);
      if (!reading.isFailed()
          && reading.puzzle().width() * reading.puzzle().height() <= LARGEST_CONVERTED) {
        convert(reading.puzzle());
      }
    }
  }

  private static void convert(Puzzle puzzle) throws IOException {
    requireNonNull(puzzle.facts());
    for (Format target : KIT.formats()) {
      if (!(target instanceof WritableFormat writable)
          || target.info().isRendering()
          || !target.info().kinds().contains(puzzle.kind())) {
        continue;
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      try {
        Encoded encoded = KIT.encode(puzzle, writable);
        if (encoded.diagnostics().stream().anyMatch(found -> found.code().equals("limit"))) {
          continue;
        }
        encoded.writeTo(out);
      } catch (FormatException e) {
        requireProper(e.diagnostic());
        continue;
      }
      List<Reading> back = read(out.toByteArray(), (ReadableFormat) target);
      if (back.size() != 1
          || back.get(0).isFailed()
          || !back.get(0).puzzle().id().equals(puzzle.id())) {
        throw new IllegalStateException(
            "another puzzle came back from "
                + target.info().id()
                + ": "
                + back.get(0).diagnostics());
      }
    }
  }

  private static List<Reading> read(byte[] data, ReadableFormat reader) {
    List<Reading> readings = new ArrayList<>();
    KIT.readAll(new ByteArrayInputStream(data), reader, readings::add);
    return readings;
  }

  private static void requireProper(Diagnostic diagnostic) {
    if (diagnostic.code().equals("plugin-error") || diagnostic.code().equals("out-of-memory")) {
      throw new IllegalStateException(diagnostic.toString());
    }
  }
}
