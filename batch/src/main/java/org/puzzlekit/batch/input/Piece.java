package org.puzzlekit.batch.input;

import com.google.common.io.ByteSource;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.Severity;
import org.slf4j.LoggerFactory;

/** What the input stage hands on: bytes of a known format, or the reason why there are none. */
public sealed interface Piece {
  Source source();

  /** Roughly the bytes of memory that it holds. */
  default long size() {
    return 0;
  }

  /**
   * One or more puzzles that are still to be parsed.
   *
   * @param inBundle whether the source has further pieces
   * @param forced whether only the user's choice of format, and not the file, says it is a puzzle
   * @param bytes all of the source, if it was small enough to be handed over whole
   * @param parser gives at least one reading, on any thread and as often as it is called
   */
  record Unparsed(
      Source source,
      long size,
      boolean inBundle,
      boolean forced,
      @Nullable ByteSource bytes,
      Supplier<List<Reading>> parser)
      implements Piece {}

  /**
   * An input that gave no puzzle. It has failed if the diagnostic is an error, else it is skipped.
   */
  record Finding(Source source, Diagnostic diagnostic) implements Piece {}

  /**
   * A part of an archive that is passed over without a record, as it is no puzzle of the user's.
   */
  record Unread(Source source, String what) implements Piece {}

  static Piece skipped(Source source, String code, String message) {
    return new Finding(source, Diagnostic.of(Severity.NOTE, code, message));
  }

  static Piece failed(Source source, String code, String message) {
    return new Finding(source, Diagnostic.of(Severity.ERROR, code, message));
  }

  static Piece failed(Source source, IOException cause) {
    LoggerFactory.getLogger(Piece.class).debug("cannot read {}", source.label(), cause);
    return new Finding(source, FormatException.from(cause).diagnostic());
  }
}
