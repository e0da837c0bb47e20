package org.puzzlekit.batch.input.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * The record that ends a zip. It finds a zip behind a self-extracting program, and tells whether
 * the directory was read in full.
 *
 * @param entries the low 16 bits of the number of entries, or all ones if there are more
 * @param commentLength as the record states it
 * @param following the number of bytes that follow the record
 */
record ZipEnd(int entries, long directorySize, int commentLength, int following) {
  private static final int SIZE = 22;
  private static final int SIGNATURE = 0x06054B50;
  private static final int LARGEST = 0xFFFF;

  static @Nullable ZipEnd of(SeekableByteChannel channel) throws IOException {
    long start = Math.max(0, channel.size() - SIZE - LARGEST);
    return of(Channels.newInputStream(channel.position(start)).readNBytes(SIZE + LARGEST));
  }

  static @Nullable ZipEnd of(byte[] tail) {
    int first = Math.max(0, tail.length - SIZE - LARGEST);
    // Every file is searched, so a byte that is not in the signature skips all four places.
    for (int at = tail.length - SIZE; at >= first; at -= isInSignature(tail[at]) ? 1 : 4) {
      if (tail[at + 3] == 6 && tail[at] == 'P') {
        ByteBuffer record = ByteBuffer.wrap(tail).slice(at, SIZE).order(ByteOrder.LITTLE_ENDIAN);
        if (record.getInt(0) == SIGNATURE) {
          return new ZipEnd(
              record.getChar(10),
              Integer.toUnsignedLong(record.getInt(12)),
              record.getChar(20),
              tail.length - at - SIZE);
        }
      }
    }
    return null;
  }

  private static boolean isInSignature(byte value) {
    return value == 'K' || value == 5 || value == 6 || value == 'P';
  }

  /** Whether it ends its file, as one inside a tar or a program's data does not. */
  boolean endsAnArchive() {
    return entries > 0 && commentLength == following;
  }

  boolean counts(long found) {
    return entries == LARGEST || entries == (found & LARGEST);
  }
}
