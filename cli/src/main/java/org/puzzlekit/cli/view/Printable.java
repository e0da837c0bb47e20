package org.puzzlekit.cli.view;

/** Keeps a file's control characters from reaching the terminal, which would act on them. */
public final class Printable {
  private static final char CONTROL_PICTURES = '␀';
  private static final char REPLACEMENT = 0xFFFD;

  private Printable() {}

  /** The text with a visible stand-in for each control character, line breaks included. */
  public static String line(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      boolean reordersText = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      if (c == '\t') {
        chars[i] = ' ';
      } else if (c < ' ') {
        chars[i] = (char) (CONTROL_PICTURES + c);
      } else if (Character.isISOControl(c) || reordersText) {
        chars[i] = REPLACEMENT;
      }
    }
    return new String(chars);
  }

  /** The columns that a terminal gives the text: two for East Asian letters and emoji. */
  static int width(String text) {
    return text.codePoints().map(Printable::width).sum();
  }

  private static int width(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK
        || Character.getType(c) == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFF00 && c <= 0xFF60)
            || c >= 0x1F300;
    return wide ? 2 : 1;
  }
}
