package org.puzzlekit.api;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Bounds the bytes that a reader takes between two puzzles, and keeps the source open. */
final class PuzzleSizedStream extends InputStream {
  private final InputStream in;
  private final long limit;
  private long taken;

  PuzzleSizedStream(InputStream in, long limit) {
    this.in = in;
    this.limit = limit;
  }

  void startNextPuzzle() {
    taken = 0;
  }

  @Override
  public int read() throws IOException {
    int value = in.read();
    count(value < 0 ? 0 : 1);
    return value;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    // Stopping at the limit lets a reader that buffers ahead deliver the puzzles within it.
    int read = in.read(buffer, offset, (int) Math.min(length, Math.max(1, limit - taken)));
    count(Math.max(read, 0));
    return read;
  }

  @Override
  public byte[] readAllBytes() throws IOException {
    if (in instanceof ByteArrayInputStream) {
      count(in.available());
      return in.readAllBytes();
    }
    return super.readAllBytes();
  }

  private void count(int bytes) throws FormatException {
    taken += bytes;
    if (taken > limit) {
      throw Limit.PUZZLE_BYTES.exceeded("one puzzle takes too many bytes", limit, "");
    }
  }
}
