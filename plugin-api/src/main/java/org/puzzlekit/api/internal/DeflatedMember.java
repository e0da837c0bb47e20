package org.puzzlekit.api.internal;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** One gzip or zlib member, which leaves its source just behind its last byte. */
final class DeflatedMember extends InflaterInputStream {
  private static final int BUFFER = 16 * 1024;
  private static final int HAS_HEADER_CRC = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;

  private final boolean gzip;
  private final CRC32 crc = new CRC32();
  private boolean ended;
  private boolean wrongChecksum;
  private @Nullable ZipException damage;

  private DeflatedMember(BufferedInputStream source, boolean gzip) {
    super(source, new Inflater(gzip), BUFFER);
    this.gzip = gzip;
  }

  static InputStream zlib(BufferedInputStream source) {
    return new DeflatedMember(source, false);
  }

  static InputStream gzip(BufferedInputStream source) throws IOException {
    DataInputStream header = new DataInputStream(source);
    header.readShort();
    int method = header.readUnsignedByte();
    int flags = header.readUnsignedByte();
    if (method != 8 || flags >= 2 * HAS_COMMENT) {
      throw new ZipException("a gzip header is damaged");
    }
    // Skipping would seek, which a pipe cannot.
    header.readFully(new byte[6]);
    if ((flags & HAS_EXTRA) != 0) {
      header.readFully(new byte[Short.toUnsignedInt(Short.reverseBytes(header.readShort()))]);
    }
    for (int text : new int[] {HAS_NAME, HAS_COMMENT}) {
      boolean more = (flags & text) != 0;
      while (more) {
        more = header.readByte() != 0;
      }
    }
    header.readFully(new byte[(flags & HAS_HEADER_CRC) != 0 ? 2 : 0]);
    return new DeflatedMember(source, true);
  }

  @Override
  protected void fill() throws IOException {
    in.mark(BUFFER);
    super.fill();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (damage != null) {
      throw damage;
    }
    long before = inf.getBytesWritten();
    int read;
    try {
      read = ended ? -1 : super.read(buffer, offset, length);
    } catch (ZipException e) {
      damage = new ZipException("the compressed data is damaged: " + e.getMessage());
      // What was decoded before the damage is good.
      read = (int) (inf.getBytesWritten() - before);
      if (read == 0) {
        throw damage;
      }
    }
    if (read >= 0) {
      crc.update(buffer, offset, read);
    } else if (!ended) {
      finish();
      ended = true;
    }
    return read;
  }

  private void finish() throws IOException {
    if (!inf.finished()) {
      throw new ZipException("the compressed data needs a dictionary that the file lacks");
    }
    in.reset();
    in.skipNBytes(len - inf.getRemaining());
    DataInputStream trailer = new DataInputStream(in);
    if (gzip) {
      int checksum = Integer.reverseBytes(trailer.readInt());
      int size = Integer.reverseBytes(trailer.readInt());
      wrongChecksum = checksum != (int) crc.getValue() || size != (int) inf.getBytesWritten();
    }
  }

  /** Known once the member has been read. */
  boolean hasWrongChecksum() {
    return wrongChecksum;
  }

  /** Leaves the source open for the next member. */
  @Override
  public void close() {
    inf.end();
  }
}
