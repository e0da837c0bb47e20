package org.puzzlekit.api.support;

import java.text.Normalizer;
import org.puzzlekit.model.Unicode;

/** Compares and converts the letters of answers. */
public final class Letters {
  private Letters() {}

  /**
   * The letters and digits of a text, each with its accents as one character where Unicode has one.
   */
  public static String of(String text) {
    StringBuilder letters = new StringBuilder(text.length());
    Unicode.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(letters::appendCodePoint);
    return letters.toString();
  }

  /** The text in capitals, letter by letter, so that {@code ß} still fills one cell. */
  public static String upperCase(String text) {
    StringBuilder upper = new StringBuilder(text.length());
    text.codePoints().map(Character::toUpperCase).forEach(upper::appendCodePoint);
    return upper.toString();
  }

  /** Whether this is a small letter whose capital turns back into it. */
  public static boolean hasCapital(int c) {
    return Character.toUpperCase(c) != c && Character.toLowerCase(Character.toUpperCase(c)) == c;
  }

  /** The first letter of a text that is not empty, without its accents. */
  public static char baseOf(String text) {
    return Unicode.normalize(text, Normalizer.Form.NFD).charAt(0);
  }
}
