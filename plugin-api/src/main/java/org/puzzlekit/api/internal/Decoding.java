package org.puzzlekit.api.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.nio.charset.Charset;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells the encodings of text files apart. */
public final class Decoding {
  /** The bytes that {@link #wideCharset} looks at. */
  public static final int WIDE_SAMPLE = 64;

  private static final char REPLACEMENT = 0xFFFD;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private Decoding() {}

  /**
   * UTF-16 or UTF-32 by its mark, by the zero bytes of two ASCII characters, or by its name if
   * there is any zero byte; else null.
   */
  public static @Nullable Charset wideCharset(byte[] start, int length, @Nullable Charset named) {
    Charset shown = wideCharset(start, length);
    boolean fitsName =
        named != null
            && named.name().matches(".*UTF-(16|32).*")
            && IntStream.range(0, Math.min(length, WIDE_SAMPLE)).anyMatch(i -> start[i] == 0);
    return shown == null && fitsName ? named : shown;
  }

  private static @Nullable Charset wideCharset(byte[] start, int length) {
    if (length < 4) {
      return null;
    }
    boolean littleMark = start[0] == (byte) 0xFF && start[1] == (byte) 0xFE;
    boolean bigMark = start[0] == (byte) 0xFE && start[1] == (byte) 0xFF;
    int zeros = 0;
    for (int i = 0; i < 4; i++) {
      zeros = zeros << 1 | (start[i] == 0 ? 1 : 0);
    }
    if (zeros == 0b0111 || (littleMark && zeros == 0b0011)) {
      return Charset.forName("UTF-32LE");
    } else if (zeros == 0b1110 || (zeros == 0b1100 && start[2] == (byte) 0xFE)) {
      return Charset.forName("UTF-32BE");
    } else if (littleMark || zeros == 0b0101) {
      return UTF_16LE;
    }
    return bigMark || zeros == 0b1010 ? UTF_16BE : null;
  }

  /** Null if the bytes are not well-formed UTF-8. */
  public static @Nullable String utf8(byte[] bytes, int offset, int length) {
    String text = new String(bytes, offset, length, UTF_8);
    return text.indexOf(REPLACEMENT) < 0 || Utf8.isWellFormed(bytes, offset, length) ? text : null;
  }

  /** Decodes the start of a file well enough to recognise it; it may end inside a character. */
  public static String decodeStart(byte[] bytes, int length) {
    Charset wide = wideCharset(bytes, length);
    return withoutMark(new String(bytes, 0, length, wide != null ? wide : UTF_8));
  }

  public static String withoutMark(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    return text.substring(start);
  }
}
