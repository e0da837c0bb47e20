package org.puzzlekit.api.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.anyascii.AnyAscii;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.internal.Encoding;
import org.puzzlekit.model.Unicode;

/** Windows-1252 with its five unassigned bytes standing for themselves, so that none is lost. */
public final class Windows1252 {
  private Windows1252() {}

  /** The character for a byte. */
  public static char decode(byte value) {
    return Encoding.western(value);
  }

  /** The text for some bytes. */
  public static String decode(byte[] bytes) {
    char[] text = new char[bytes.length];
    for (int i = 0; i < text.length; i++) {
      text[i] = decode(bytes[i]);
    }
    return new String(text);
  }

  /** The text for some bytes, unless they are sound UTF-8, which older text almost never is. */
  public static String decodeUnlessUtf8(byte[] bytes) {
    String utf8 = new String(bytes, UTF_8);
    return Arrays.equals(utf8.getBytes(UTF_8), bytes) ? utf8 : decode(bytes);
  }

  /** The bytes behind a text that was decoded as Windows-1252 or as Latin-1. */
  public static byte[] bytesBehind(String text) {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (text.charAt(i) <= 0xFF ? text.charAt(i) : encode(text.charAt(i)));
    }
    return bytes;
  }

  /** The byte for a code point, from 0 to 255, or -1 if there is none. */
  public static int encode(int codePoint) {
    if (codePoint < 0x80 || (codePoint >= 0xA0 && codePoint <= 0xFF)) {
      return codePoint;
    }
    int index = Encoding.WESTERN_SIGNS.indexOf(codePoint);
    return index < 0 ? -1 : 0x80 + index;
  }

  /**
   * The bytes for a text; null if a character has none, or if a reader could take some of them for
   * UTF-8.
   */
  public static byte @Nullable [] encode(String text) {
    byte[] bytes = new byte[text.length()];
    int allBits = 0;
    for (int i = 0; i < bytes.length; i++) {
      int value = encode(text.charAt(i));
      allBits |= value;
      bytes[i] = (byte) value;
    }
    return allBits < 0
            || (allBits > 0x7F
                && new String(bytes, UTF_8).chars().anyMatch(c -> c > 0x7F && c != 0xFFFD))
        ? null
        : bytes;
  }

  /** The nearest text that {@link #encode(String)} accepts. */
  public static String transliterate(String text) {
    String near =
        Unicode.normalize(text, Normalizer.Form.NFC)
            .codePoints()
            .mapToObj(c -> encode(c) >= 0 ? Character.toString(c) : AnyAscii.transliterate(c))
            .collect(Collectors.joining());
    return encode(near) != null ? near : AnyAscii.transliterate(text);
  }

  /** Whether the bytes read the same in UTF-8. */
  public static boolean isAscii(byte[] bytes) {
    for (byte value : bytes) {
      if (value < 0) {
        return false;
      }
    }
    return true;
  }
}
