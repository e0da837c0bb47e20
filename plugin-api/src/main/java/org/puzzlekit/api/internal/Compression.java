package org.puzzlekit.api.internal;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.zip.DataFormatException;
import java.util.zip.GZIPOutputStream;
import java.util.zip.Inflater;

/** gzip and zlib, the two that the JDK has and that single files come in. */
public final class Compression {
  private static final String GZ = ".gz";
  private static final int BUFFER = 64 * 1024;
  private static final int ZLIB_TRIAL_BYTES = 512;

  private Compression() {}

  public static boolean isCompressed(byte[] start) {
    return isGzip(start) || isZlib(start);
  }

  private static boolean isGzip(byte[] start) {
    return start.length > 2 && start[0] == 0x1F && start[1] == (byte) 0x8B && start[2] == 8;
  }

  /** Plain text can pass zlib's two-byte check ("80", "x^"), so the start must also inflate. */
  private static boolean isZlib(byte[] start) {
    if (start.length < 6
        || (start[0] & 0x8F) != 8
        || (start[1] & 0x20) != 0
        || ((start[0] & 0xFF) << 8 | (start[1] & 0xFF)) % 31 != 0) {
      return false;
    }
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(start);
      int inflated = inflater.inflate(new byte[ZLIB_TRIAL_BYTES]);
      boolean usualHeader = start[0] == 0x78 && start[1] != '^';
      return inflater.finished() || inflated == ZLIB_TRIAL_BYTES || (usualHeader && inflated > 0);
    } catch (DataFormatException e) {
      return false;
    } finally {
      inflater.end();
    }
  }

  /** Inflates a stream whose first bytes passed {@link #isCompressed}. */
  public static Decompressor inflate(byte[] start, InputStream whole) throws IOException {
    return isGzip(start)
        ? new Decompressor(whole, "\37\213", DeflatedMember::gzip)
        : new Decompressor(whole, "x", DeflatedMember::zlib);
  }

  /** Puts bytes that were read ahead back in front of their stream, which stays open. */
  public static InputStream rejoin(byte[] start, InputStream rest) {
    return new SequenceInputStream(new ByteArrayInputStream(start), new UnclosedInput(rest));
  }

  public static OutputStream gzipIfNamedSo(String fileName, OutputStream out) throws IOException {
    return new BufferedOutputStream(
        hasGzSuffix(fileName) ? new GZIPOutputStream(out, BUFFER) : out, BUFFER);
  }

  public static boolean hasGzSuffix(String fileName) {
    return fileName.regionMatches(true, fileName.length() - GZ.length(), GZ, 0, GZ.length());
  }

  public static String withoutGzSuffix(String fileName) {
    return hasGzSuffix(fileName)
        ? fileName.substring(0, fileName.length() - GZ.length())
        : fileName;
  }
}
