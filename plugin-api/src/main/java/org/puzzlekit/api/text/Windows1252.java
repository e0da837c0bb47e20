package org.puzzlekit.api.text;

import org.puzzlekit.api.internal.Encoding;

/** Windows-1252 with its five unassigned bytes standing for themselves, so that none is lost. */
public final class Windows1252 {
  private Windows1252() {}

  /** The character for a byte. */
  public static char decode(byte value) {
    return Encoding.western(value);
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
