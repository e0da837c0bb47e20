package org.puzzlekit.api.text;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Mends text that was decoded by the wrong encoding before it was put into the file. */
public final class Mojibake {
  private static final char REPLACEMENT = 0xFFFD;

  private Mojibake() {}

  /**
   * Turns UTF-8 that was encoded twice, as in {@code FÃºtbol}, into what was meant, and control
   * characters into the Windows-1252 signs with their codes. Other text stays as it is.
   */
  public static String mend(String text) {
    if (text.getBytes(UTF_8).length == text.length()) {
      return text;
    }
    StringBuilder mended = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      String meant = meantAt(text, at);
      mended.append(meant.isEmpty() ? single(text, at) : meant);
      at += Math.max(1, meant.getBytes(UTF_8).length);
    }
    return mended.toString();
  }

  /** The character whose UTF-8 bytes start here, each as a character of its own; or nothing. */
  private static String meantAt(String text, int at) {
    char lead = text.charAt(at);
    // With other leads, as in "CAFÉ’s" or "weiß…", such a pair is more likely meant as it stands.
    int length =
        (lead >= 0xC2 && lead <= 0xC5) || (lead >= 0xCE && lead <= 0xD0)
            ? 2
            : lead == 0xE1 || lead == 0xE2 || lead == 0xEF ? 3 : lead == 0xF0 ? 4 : 0;
    if (length == 0 || at + length > text.length()) {
      return "";
    }
    String meant = new String(Windows1252.bytesBehind(text.substring(at, at + length)), UTF_8);
    return meant.indexOf(REPLACEMENT) < 0 ? meant : "";
  }

  private static String single(String text, int at) {
    char c = text.charAt(at);
    char sign = c >= 0x80 && c < 0xA0 ? Windows1252.decode((byte) c) : c;
    // A code that Windows-1252 leaves unused stands for an apostrophe in the files that have one.
    boolean inWord =
        at > 0
            && at + 1 < text.length()
            && Character.isLetter(text.charAt(at - 1))
            && Character.isLetter(text.charAt(at + 1));
    return String.valueOf(sign >= 0x80 && sign < 0xA0 && inWord ? '’' : sign);
  }
}
