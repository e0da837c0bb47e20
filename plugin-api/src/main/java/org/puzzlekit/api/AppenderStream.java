package org.puzzlekit.api;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The stream that a bundle's appender gets. It tells the stream's own failures from the plugin's,
 * and holds the start of the file back, so that a first puzzle that fails leaves no trace.
 */
final class AppenderStream extends OutputStream {
  private final OutputStream out;
  private @Nullable ByteArrayOutputStream start = new ByteArrayOutputStream();
  private @Nullable IOException failure;
  private long passedOn;

  AppenderStream(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (start != null) {
      start.write(bytes, offset, length);
      return;
    }
    passedOn += length;
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  /** The number of bytes that can no longer be taken back. */
  long passedOn() {
    return passedOn;
  }

  void releaseStart() throws IOException {
    ByteArrayOutputStream held = start;
    start = null;
    if (held != null) {
      held.writeTo(this);
    }
  }

  /** Forgets what was written, if it is still held back, and returns whether it was. */
  boolean discardStart() {
    if (start != null) {
      start.reset();
    }
    return start != null;
  }

  void rethrowOwnFailure() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }
}
