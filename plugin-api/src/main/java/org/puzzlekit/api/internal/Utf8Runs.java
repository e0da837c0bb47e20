package org.puzzlekit.api.internal;

import com.google.common.base.Utf8;

/** Finds the UTF-8 sequences among bytes that may not all be UTF-8. */
final class Utf8Runs {
  private Utf8Runs() {}

  /** The length of the well-formed sequence beyond ASCII that starts here, or 0. */
  static int lengthAt(byte[] bytes, int at, int end) {
    int lead = at < end ? bytes[at] & 0xFF : 0;
    int length = lead < 0xC2 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    return length > 0 && at + length <= end && Utf8.isWellFormed(bytes, at, length) ? length : 0;
  }

  /** The length of the well-formed sequences beyond ASCII that follow one another from here. */
  static int runAt(byte[] bytes, int at, int end) {
    int next = at;
    for (int length = lengthAt(bytes, next, end); length > 0; length = lengthAt(bytes, next, end)) {
      next += length;
    }
    return next - at;
  }

  /** Whether a run is rather a word's last letter and a sign in Windows-1252, as in "weiß…". */
  static boolean endsWesternWord(byte[] bytes, int at, int run) {
    if (run != 2 || at < 2 || (at + 2 < bytes.length && Character.isLetter(bytes[at + 2]))) {
      return false;
    }
    int lead = bytes[at] & 0xFF;
    // These are ß, É, Ó and Ü. As UTF-8 they start rare letters that do not end Latin words.
    return lead == 0xDF
        ? Character.isLetter(bytes[at - 1])
        : (lead == 0xC9 || lead == 0xD3 || lead == 0xDC)
            && Character.isUpperCase(bytes[at - 1])
            && Character.isUpperCase(bytes[at - 2]);
  }

  /**
   * Whether a run is hardly an accident. Windows-1252 gives a lone sequence by chance, as with a
   * German ß before a closing quotation mark, but seldom one for a Latin letter or punctuation.
   */
  static boolean isConvincing(byte[] bytes, int at, int run) {
    int lead = bytes[at] & 0xFF;
    return run > lengthAt(bytes, at, at + run) || lead <= 0xC5 || lead == 0xE2 || lead >= 0xEF;
  }
}
