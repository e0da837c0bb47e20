package org.puzzlekit.api;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puzzlekit.model.Puzzle;

/**
 * Finds out whether a large or flawed puzzle, as written, is within the limits that its reader
 * applies.
 */
final class ReadBack {
  // Readers derive bounds on cells and clues from the byte limit, but none as tight as these.
  private static final int BYTES_PER_SAFE_BYTE = 64;
  private static final int BYTES_PER_SAFE_CELL = 1024;

  private ReadBack() {}

  /** The warning to give if it is not. */
  static Optional<Diagnostic> check(Puzzle puzzle, Encoded encoded, PuzzleKit kit)
      throws IOException {
    long limit = kit.limit(Limit.PUZZLE_BYTES);
    boolean large =
        (long) puzzle.width() * puzzle.height() > limit / BYTES_PER_SAFE_CELL
            || (encoded.content instanceof byte[] bytes
                && bytes.length > limit / BYTES_PER_SAFE_BYTE);
    // A flaw, such as a clue that is longer than any grid, can be beyond the limits too.
    if ((!large && puzzle.flaws().isEmpty())
        || !(encoded.format() instanceof ReadableFormat reader)
        || reader.info().isRendering()) {
      return Optional.empty();
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    encoded.writeTo(file);
    List<Diagnostic> found = new ArrayList<>();
    kit.readAll(
        new ByteArrayInputStream(file.toByteArray()),
        reader,
        reading -> found.addAll(reading.diagnostics()));
    return found.stream()
        .filter(diagnostic -> diagnostic.code().equals("limit"))
        .findFirst()
        .map(
            cause ->
                Diagnostic.of(
                    Severity.WARNING,
                    "limit",
                    "as "
                        + reader.info().id()
                        + " it is too large to be read again: "
                        + cause.message()));
  }
}
