package org.puzzlekit.batch.input.archive;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.internal.Compression;

/**
 * Bytes with their start read ahead. If the stream fails within that start, the bytes before the
 * failure are still given up, and the failure follows them.
 */
public final class Content {
  /** Content up to this size is handed to a worker whole; more is streamed. */
  public static final int SMALL = 256 * 1024;

  private static final int FIRST_BUFFER = 4096;

  public final byte[] start;

  /** The regular file that has exactly these bytes, for archives that need to seek. */
  public final @Nullable Path file;

  private final @Nullable InputStream rest;

  private Content(byte[] start, @Nullable InputStream rest, @Nullable Path file) {
    this.start = start;
    this.rest = rest;
    this.file = file;
  }

  public static Content of(byte[] whole) {
    return new Content(whole, null, null);
  }

  public static Content read(InputStream in, @Nullable Path file) throws IOException {
    byte[] buffer = new byte[FIRST_BUFFER];
    int length = 0;
    try {
      while (length < SMALL) {
        if (length == buffer.length) {
          buffer = Arrays.copyOf(buffer, 4 * length);
        }
        int read = in.read(buffer, length, buffer.length - length);
        if (read < 0) {
          return of(Arrays.copyOf(buffer, length));
        }
        length += read;
      }
      return new Content(buffer, in, file);
    } catch (IOException e) {
      if (length == 0) {
        throw e;
      }
      return new Content(Arrays.copyOf(buffer, length), new Broken(e), null);
    }
  }

  public boolean isWhole() {
    return rest == null;
  }

  /** Why the bytes end early, if that is known by now. */
  public @Nullable IOException failure() {
    return rest instanceof Broken broken ? broken.failure : null;
  }

  /** All the bytes; only whole content can be opened twice. */
  public InputStream open() {
    return rest == null ? new ByteArrayInputStream(start) : Compression.rejoin(start, rest);
  }

  private static final class Broken extends BulkStream {
    private final IOException failure;

    Broken(IOException failure) {
      this.failure = failure;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      throw failure;
    }
  }
}
