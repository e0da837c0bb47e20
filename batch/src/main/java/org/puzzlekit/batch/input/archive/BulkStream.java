package org.puzzlekit.batch.input.archive;

import java.io.IOException;
import java.io.InputStream;

/** A stream that does all its work in the array form of {@code read}, and closes nothing. */
abstract class BulkStream extends InputStream {
  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public abstract int read(byte[] buffer, int offset, int length) throws IOException;
}
