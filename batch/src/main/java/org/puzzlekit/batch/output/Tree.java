package org.puzzlekit.batch.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.batch.input.Source;

/** A folder or archive that takes files by relative name. */
interface Tree extends Closeable {
  /** What has a name before the batch writes to it. */
  enum Occupant {
    NOTHING,
    /** The very file that the puzzle came from. */
    OWN_SOURCE,
    OTHER_INPUT,
    OTHER_FILE
  }

  /** A file in the making, which closing discards unless it was committed. */
  interface PendingFile extends Closeable {
    OutputStream stream();

    void commit() throws IOException;
  }

  default Occupant occupantOf(String name, Source source) {
    return Occupant.NOTHING;
  }

  /**
   * The input, if any, that has these very bytes under the name STEM.EXT, STEM-2.EXT or a later
   * one.
   */
  default Optional<String> earlierCopy(
      String stem, String extension, Source source, Encoded encoded) {
    return Optional.empty();
  }

  PendingFile create(String name) throws IOException;

  /**
   * Judges a failure to write a file.
   *
   * @return the error for that file, if others can still be written
   * @throws IOException if the whole output is unusable
   */
  Diagnostic judge(String name, IOException failure) throws IOException;

  default void finish(boolean whole) throws IOException {}

  @Override
  default void close() throws IOException {}
}
