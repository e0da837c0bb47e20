package org.puzzlekit.batch.input.archive;

import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Remembers its source's failure, so that it is reported once and the source is not read again. */
final class WatchedStream extends BulkStream {
  private final InputStream in;
  private @Nullable IOException failure;

  WatchedStream(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    rethrowFailure();
    try {
      return in.read(buffer, offset, length);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  boolean hasFailed() {
    return failure != null;
  }

  void rethrowFailure() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }

  /** Reads on, as checksums come at the end, and throws only a failure that is new. */
  void skipRest(long most) throws IOException {
    if (failure == null) {
      ByteStreams.exhaust(ByteStreams.limit(this, most));
    }
  }
}
