package org.puzzlekit.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.puzzlekit.model.Puzzle;

/**
 * A format that holds any number of puzzles in one file. Puzzles are prepared in parallel and then
 * appended in order, so one that is refused leaves no trace in the file.
 *
 * @param <T> a prepared puzzle, often its bytes
 */
public interface BundleFormat<T> extends WritableFormat {
  /**
   * Does all the work that can fail or lose something; the rules of {@link #write} apply.
   *
   * @throws FormatException if the result would be a wrong puzzle
   */
  T prepare(Puzzle puzzle, Context context) throws IOException;

  /** Starts a file. The context is for options only. */
  Appender<T> open(OutputStream out, Context context) throws IOException;

  /** Writes a bundle of one. */
  @Override
  default void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    T prepared = prepare(puzzle, context);
    Appender<T> appender = open(out, context);
    appender.append(prepared);
    appender.finish();
  }

  /**
   * A file in the making, used by one thread.
   *
   * @param <T> a prepared puzzle
   */
  interface Appender<T> {
    /** Adds the next puzzle. */
    void append(T prepared) throws IOException;

    /** Completes the file, which has at least one puzzle, and leaves the stream open. */
    void finish() throws IOException;

    /** An appender that puts fixed UTF-8 text before, between and after the puzzles' bytes. */
    static Appender<byte[]> joining(
        OutputStream out, String header, String divider, String footer) {
      return new Appender<>() {
        private String before = header;

        @Override
        public void append(byte[] prepared) throws IOException {
          out.write(before.getBytes(UTF_8));
          out.write(prepared);
          before = divider;
        }

        @Override
        public void finish() throws IOException {
          out.write(footer.getBytes(UTF_8));
        }
      };
    }
  }
}
