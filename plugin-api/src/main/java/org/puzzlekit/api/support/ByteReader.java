package org.puzzlekit.api.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.puzzlekit.api.FormatException;

/**
 * Steps through a binary file that may be cut short, and knows where it stands for a message. Not
 * thread-safe.
 */
public final class ByteReader {
  private static final byte[] NONE = new byte[0];

  private final byte[] bytes;
  private int position;

  /** Starts at the first byte. The array is not copied. */
  public ByteReader(byte[] bytes) {
    this.bytes = bytes;
  }

  /** An offset as a diagnostic's location, such as {@code byte 0x2C}. */
  public static String location(int offset) {
    return String.format(Locale.ROOT, "byte 0x%02X", offset);
  }

  /** The location of the next byte. */
  public String location() {
    return location(position);
  }

  /** The offset of the next byte. */
  public int position() {
    return position;
  }

  /** Goes on, or back, to an offset. */
  public void seek(int offset) {
    position = Objects.checkIndex(offset, bytes.length + 1);
  }

  /** The number of bytes that are left. */
  public int remaining() {
    return bytes.length - position;
  }

  /** The byte so far from the next one, from 0 to 255; -1 beyond either end of the file. */
  public int peek(int distance) {
    return distance < remaining() && distance >= -position ? bytes[position + distance] & 0xFF : -1;
  }

  /** The next bytes, or as many as are left, as one character each. */
  public String peekText(int length) {
    return new String(bytes, position, Math.min(length, remaining()), ISO_8859_1);
  }

  /** Takes this many bytes, or as many as are left. */
  public byte[] take(int length) {
    int start = position;
    position += Math.min(length, remaining());
    return position == start ? NONE : Arrays.copyOfRange(bytes, start, position);
  }

  /** Takes the bytes up to a terminator or the end of the file, and passes the terminator. */
  public byte[] takeUntil(int terminator) {
    int end = position;
    while (end < bytes.length && bytes[end] != (byte) terminator) {
      end++;
    }
    byte[] taken = take(end - position);
    position = Math.min(end + 1, bytes.length);
    return taken;
  }

  /**
   * Makes sure that a part without which the file is of no use is all there.
   *
   * @param what such as "the header"
   * @throws FormatException if fewer bytes are left
   */
  public void require(int length, String what) throws FormatException {
    if (remaining() < length) {
      throw new FormatException(
          "cut-short",
          "the file is cut short: %s needs %s bytes, but %s are left"
              .formatted(what, length, remaining()),
          location());
    }
  }
}
