package org.puzzlekit.api.text;

import org.puzzlekit.api.internal.Encoding;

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
}
