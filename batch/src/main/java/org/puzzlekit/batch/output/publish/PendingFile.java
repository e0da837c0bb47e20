package org.puzzlekit.batch.output.publish;

import com.google.common.io.ByteSource;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import org.puzzlekit.api.internal.UnclosedOutput;
import org.puzzlekit.batch.files.Spool;

/** A file in the making, which closing discards unless it was committed. */
public interface PendingFile extends Closeable {
  /** Unbuffered, and may be closed before {@link #commit}. */
  OutputStream stream();

  /**
   * Puts the file in its place.
   *
   * @throws FormatException if the policy forbids that, now that the content is known
   */
  void commit() throws IOException;

  /** Passes the bytes straight on to a stream, which is flushed and left open. */
  static PendingFile into(OutputStream out, Closeable resource) {
    return new PendingFile() {
      @Override
      public OutputStream stream() {
        return new UnclosedOutput(out);
      }

      @Override
      public void commit() throws IOException {
        out.flush();
      }

      @Override
      public void close() throws IOException {
        resource.close();
      }
    };
  }

  /** Collects the bytes, and hands them over when they are committed. */
  static PendingFile spooled(Taker taker) {
    Spool spool = new Spool();
    return new PendingFile() {
      @Override
      public OutputStream stream() {
        return new UnclosedOutput(spool);
      }

      @Override
      public void commit() throws IOException {
        taker.take(spool.bytes());
      }

      @Override
      public void close() throws IOException {
        spool.close();
      }
    };
  }

  /** Takes the whole content of a file. */
  interface Taker {
    void take(ByteSource content) throws IOException;
  }
}
