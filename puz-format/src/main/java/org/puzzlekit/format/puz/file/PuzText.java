package org.puzzlekit.format.puz.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.anyascii.AnyAscii;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.text.Windows1252;
import org.puzzlekit.model.Unicode;

/** The two encodings of strings. */
public final class PuzText {

  private static final Pattern TYPOGRAPHY =
      Pattern.compile("[\\u2000-\\u200A\\u2010-\\u2027\\u2032-\\u203A\\u2212\\u02C6\\u02DC]");

  private PuzText() {}

  public static String decode(byte[] bytes) {
    return isWideUtf8(bytes) ? new String(bytes, UTF_8) : Windows1252.decode(bytes);
  }

  /** Whether the bytes are UTF-8 with something beyond ASCII, which legacy text almost never is. */
  private static boolean isWideUtf8(byte[] bytes) {
    return !isAscii(bytes) && Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
  }

  public static boolean isAscii(byte[] bytes) {
    for (byte value : bytes) {
      if (value < 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Null if Windows-1252 cannot hold the text, or if some of its bytes could be taken for UTF-8.
   */
  public static byte @Nullable [] encodeLegacy(String text) {
    byte[] bytes = new byte[text.length()];
    int allBits = 0;
    for (int i = 0; i < bytes.length; i++) {
      int value = Windows1252.encode(text.charAt(i));
      allBits |= value;
      bytes[i] = (byte) value;
    }
    return allBits < 0
            || (allBits > 0x7F
                && new String(bytes, UTF_8).chars().anyMatch(c -> c > 0x7F && c != 0xFFFD))
        ? null
        : bytes;
  }

  /** The bytes that both encodings agree on, if the text is ASCII without NUL; else null. */
  public static byte @Nullable [] encodePlain(String text) {
    byte[] bytes = text.getBytes(ISO_8859_1);
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] <= 0 || (bytes[i] == '?' && text.charAt(i) != '?')) {
        return null;
      }
    }
    return bytes;
  }

  /** The text with ASCII for the quotation marks, dashes and dots that Latin-1 lacks. */
  public static String withPlainPunctuation(String text) {
    return TYPOGRAPHY
        .matcher(text)
        .replaceAll(sign -> Matcher.quoteReplacement(AnyAscii.transliterate(sign.group())));
  }

  /** The nearest text that {@link #encodeLegacy(String)} accepts. */
  public static String transliterate(String text) {
    String near =
        Unicode.normalize(text, Normalizer.Form.NFC)
            .codePoints()
            .mapToObj(
                c -> Windows1252.encode(c) >= 0 ? Character.toString(c) : AnyAscii.transliterate(c))
            .collect(Collectors.joining());
    return encodeLegacy(near) != null ? near : AnyAscii.transliterate(text);
  }
}
