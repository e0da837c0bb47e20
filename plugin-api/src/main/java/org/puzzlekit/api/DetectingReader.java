package org.puzzlekit.api;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.puzzlekit.api.internal.Compression;
import org.puzzlekit.api.internal.Decompressor;
import org.puzzlekit.api.internal.ReadAhead;

/** Reads a stream whose format is not known, and inflates it first if it is compressed. */
final class DetectingReader {
  static final String USE_A_BATCH =
      "; read it with org.puzzlekit.batch.Batch, which opens folders and archives";

  private final PuzzleKit kit;

  DetectingReader(PuzzleKit kit) {
    this.kit = kit;
  }

  void read(InputStream in, String fileName, Consumer<Reading> consumer) throws IOException {
    byte[] start = in.readNBytes(Probe.SIZE + 1);
    Probe probe = Probe.of(fileName, start, true);
    Optional<ReadableFormat> format = kit.detect(probe, Confidence.CERTAIN);
    if (format.isPresent() || !Compression.isCompressed(start)) {
      probe = format.isPresent() ? probe : uncompressed(fileName, start);
      kit.cut(
          probe.isComplete() ? probe.open() : Compression.rejoin(start, in),
          probe,
          format.isPresent() ? format.get() : formatOf(probe, fileName),
          member -> consumer.accept(member.read()));
      return;
    }
    try (Decompressor rest = Compression.inflate(start, Compression.rejoin(start, in))) {
      // Damage within the first bytes must not cost the puzzles before it.
      ReadAhead ahead = ReadAhead.of(rest, Probe.SIZE + 1);
      readCompressed(ahead, rest, fileName, consumer);
    }
  }

  private static Probe uncompressed(String fileName, byte[] start) {
    return Probe.of(Compression.withoutGzSuffix(fileName), start, true);
  }

  private ReadableFormat formatOf(Probe probe, String fileName) throws FormatException {
    if (isArchive(probe) && kit.detect(probe, Confidence.CERTAIN).isEmpty()) {
      throw new FormatException(
          "not-a-puzzle", "it is an archive, not a puzzle" + USE_A_BATCH, fileName);
    }
    return kit.detect(probe, Confidence.NONE)
        .orElseThrow(
            () ->
                new FormatException(
                    "not-a-puzzle",
                    "not a puzzle in any known format" + kit.adviceIfEmpty(),
                    fileName));
  }

  /** Zip, 7z, xz, bzip2 or tar. A damaged file under a puzzle's own name is left to that format. */
  private boolean isArchive(Probe probe) {
    return (Stream.of("PK\3\4", "7z\u00BC\u00AF", "\u00FD7zXZ", "BZh9")
                .anyMatch(signature -> probe.hasAt(0, signature))
            || probe.hasAt(257, "ustar"))
        && kit.writersFor(probe.fileName()).isEmpty();
  }

  private void readCompressed(
      ReadAhead content, Decompressor source, String fileName, Consumer<Reading> consumer)
      throws FormatException {
    Probe probe = uncompressed(fileName, content.start());
    // The last puzzle waits for the end of the file, to carry a warning about what follows it.
    Deque<Reading> held = new ArrayDeque<>();
    kit.cut(
        content.open(),
        probe,
        formatOf(probe, fileName),
        member -> {
          held.add(member.read());
          if (held.size() > 1) {
            consumer.accept(held.remove());
          }
        });
    Diagnostic warning =
        Diagnostic.of(Severity.WARNING, "trailing-data", Decompressor.TRAILING_DATA);
    consumer.accept(source.hasTrailingData() ? held.remove().after(warning) : held.remove());
  }
}
