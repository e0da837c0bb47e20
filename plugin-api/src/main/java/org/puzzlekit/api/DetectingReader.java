package org.puzzlekit.api;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.puzzlekit.api.internal.Compression;
import org.puzzlekit.api.internal.Decompressor;
import org.puzzlekit.api.internal.ReadAhead;

/** Reads a stream whose format is not known, and inflates it first if it is compressed. */
final class DetectingReader {
  private final PuzzleKit kit;

  DetectingReader(PuzzleKit kit) {
    this.kit = kit;
  }

  void read(InputStream in, String fileName, Consumer<Reading> consumer) throws IOException {
    byte[] start = in.readNBytes(Probe.SIZE + 1);
    Optional<ReadableFormat> format =
        kit.detect(Probe.of(fileName, start, true), Confidence.CERTAIN);
    if (format.isPresent() || !Compression.isCompressed(start)) {
      kit.readAll(
          Compression.rejoin(start, in),
          format.isPresent() ? format.get() : formatOf(fileName, start),
          consumer);
      return;
    }
    try (Decompressor rest = Compression.inflate(start, Compression.rejoin(start, in))) {
      // Damage within the first bytes must not cost the puzzles before it.
      ReadAhead ahead = ReadAhead.of(rest, Probe.SIZE + 1);
      readCompressed(ahead, rest, formatOf(fileName, ahead.start()), consumer);
    }
  }

  private ReadableFormat formatOf(String fileName, byte[] start) throws FormatException {
    return kit.detect(Probe.of(Compression.withoutGzSuffix(fileName), start, true), Confidence.NONE)
        .orElseThrow(
            () ->
                new FormatException("not-a-puzzle", "not a puzzle in any known format", fileName));
  }

  private void readCompressed(
      ReadAhead content, Decompressor source, ReadableFormat format, Consumer<Reading> consumer) {
    // The last puzzle waits for the end of the file, to carry a warning about what follows it.
    Deque<Reading> held = new ArrayDeque<>();
    kit.readAll(
        content.open(),
        format,
        reading -> {
          held.add(reading);
          if (held.size() > 1) {
            consumer.accept(held.remove());
          }
        });
    Diagnostic warning =
        Diagnostic.of(Severity.WARNING, "trailing-data", Decompressor.TRAILING_DATA);
    consumer.accept(source.hasTrailingData() ? held.remove().after(warning) : held.remove());
  }
}
