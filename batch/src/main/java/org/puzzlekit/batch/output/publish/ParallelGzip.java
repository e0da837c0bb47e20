package org.puzzlekit.batch.output.publish;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.FutureTask;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.puzzlekit.batch.concurrent.Workers;

/**
 * Writes one gzip member, compressing blocks on several threads. Each block ends on a byte boundary
 * and starts from the end of the one before as its dictionary, so the result is an ordinary stream
 * that does not depend on the number of threads.
 */
final class ParallelGzip extends OutputStream {
  private static final byte[] HEADER = {0x1F, (byte) 0x8B, 8, 0, 0, 0, 0, 0, 0, (byte) 0xFF};
  private static final int BLOCK = 256 * 1024;
  private static final int WINDOW = 32 * 1024;
  private static final int MAX_THREADS = 16;

  private final OutputStream out;
  private final Workers workers;
  private final Deque<FutureTask<byte[]>> pending = new ArrayDeque<>();
  private final CRC32 crc = new CRC32();
  private byte[] previous = new byte[0];
  private byte[] block = new byte[BLOCK];
  private int length;
  private long total;

  ParallelGzip(OutputStream out, int jobs) throws IOException {
    this.out = out;
    this.workers = new Workers(Math.min(jobs, MAX_THREADS));
    out.write(HEADER);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) throws IOException {
    crc.update(bytes, offset, count);
    total += count;
    for (int done = 0; done < count; ) {
      int taken = Math.min(count - done, BLOCK - length);
      System.arraycopy(bytes, offset + done, block, length, taken);
      done += taken;
      length += taken;
      if (length == BLOCK) {
        submit(false);
      }
    }
  }

  @Override
  public void close() throws IOException {
    submit(true);
    out.write(
        ByteBuffer.allocate(8)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt((int) crc.getValue())
            .putInt((int) total)
            .array());
    out.close();
  }

  /** Releases the threads, whether or not the stream was completed. */
  void abandon() {
    workers.close();
  }

  private void submit(boolean last) throws IOException {
    byte[] dictionary = previous;
    byte[] data = block;
    int size = length;
    pending.add(workers.submit(() -> deflate(dictionary, data, size, last)));
    previous = block;
    block = new byte[BLOCK];
    length = 0;
    while (pending.size() > (last ? 0 : 2 * workers.jobs)) {
      out.write(Workers.awaitOldest(pending));
    }
  }

  private static byte[] deflate(byte[] previous, byte[] data, int size, boolean last)
      throws IOException {
    Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
    try {
      if (previous.length > 0) {
        deflater.setDictionary(previous, BLOCK - WINDOW, WINDOW);
      }
      ByteArrayOutputStream compressed = new ByteArrayOutputStream(size / 2);
      DeflaterOutputStream stream = new DeflaterOutputStream(compressed, deflater, 64 * 1024, true);
      stream.write(data, 0, size);
      if (last) {
        stream.finish();
      } else {
        stream.flush();
      }
      return compressed.toByteArray();
    } finally {
      deflater.end();
    }
  }
}
