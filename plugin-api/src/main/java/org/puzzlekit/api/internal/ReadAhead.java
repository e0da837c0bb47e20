package org.puzzlekit.api.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A stream with its start read ahead. If it fails within that start, the bytes before the failure
 * are still given up, and the failure follows them.
 */
public final class ReadAhead {
  private static final int FIRST_BUFFER = 4096;

  private final byte[] start;
  private final @Nullable InputStream rest;

  private ReadAhead(byte[] start, @Nullable InputStream rest) {
    this.start = start;
    this.rest = rest;
  }

  /** Reads up to this many bytes. */
  public static ReadAhead of(InputStream in, int most) throws IOException {
    byte[] buffer = new byte[Math.min(most, FIRST_BUFFER)];
    int length = 0;
    try {
      while (length < most) {
        if (length == buffer.length) {
          buffer = Arrays.copyOf(buffer, Math.min(most, 4 * length));
        }
        int read = in.read(buffer, length, buffer.length - length);
        if (read < 0) {
          return new ReadAhead(Arrays.copyOf(buffer, length), null);
        }
        length += read;
      }
      return new ReadAhead(buffer, in);
    } catch (IOException e) {
      if (length == 0) {
        throw e;
      }
      return new ReadAhead(Arrays.copyOf(buffer, length), failing(e));
    }
  }

  public static InputStream failing(IOException failure) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        throw failure;
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        throw failure;
      }
    };
  }

  public byte[] start() {
    return start;
  }

  /** What follows the start; null if nothing does. */
  public @Nullable InputStream rest() {
    return rest;
  }

  /** All the bytes. */
  public InputStream open() {
    return rest == null ? new ByteArrayInputStream(start) : Compression.rejoin(start, rest);
  }
}
