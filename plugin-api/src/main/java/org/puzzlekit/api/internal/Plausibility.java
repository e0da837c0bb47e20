package org.puzzlekit.api.internal;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Judges whether bytes read like Western text in Windows-1252. There, accented letters stand alone
 * or in pairs inside words, and symbols stand outside them.
 */
final class Plausibility {
  private static final String NEVER_IN_A_WORD =
      "€‚ƒ„†‡ˆ‰˜¡¢£¤¥¦§¨¬¯±³¶¸¹¼¾¿\u0081\u008D\u008F\u0090\u009D";
  private static final int SHORTEST_FOREIGN_WORD = 3;

  private final String text;
  private int beyondAscii;
  private int inForeignWords;
  private int misplaced;
  private int capitalsInWords;

  /** Takes the text as Windows-1252 gives it. */
  Plausibility(String text) {
    this.text = text;
    for (int start = 0; start < text.length(); start++) {
      int end = start;
      while (end < text.length() && text.charAt(end) > 0x7F) {
        end++;
      }
      if (end > start) {
        judge(start, end);
        start = end;
      }
    }
  }

  private void judge(int start, int end) {
    String run = text.substring(start, end);
    beyondAscii += run.length();
    boolean alone = !isAsciiLetter(start - 1) && !isAsciiLetter(end);
    long letters = run.chars().filter(Character::isLetter).distinct().count();
    if (run.length() >= (alone ? SHORTEST_FOREIGN_WORD : SHORTEST_FOREIGN_WORD + 2)
        && letters > 1) {
      inForeignWords += run.length();
      return;
    }
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      boolean afterSmallLetter = i > 0 && Character.isLowerCase(text.charAt(i - 1));
      boolean beforeLetter = i + 1 < text.length() && Character.isLetter(text.charAt(i + 1));
      if (NEVER_IN_A_WORD.indexOf(c) >= 0
          && beforeLetter
          && i > 0
          && Character.isLetter(text.charAt(i - 1))) {
        misplaced++;
      } else if (Character.isUpperCase(c) && afterSmallLetter) {
        capitalsInWords++;
      }
    }
  }

  private boolean isAsciiLetter(int index) {
    return index >= 0 && index < text.length() && Character.isLetter(text.charAt(index));
  }

  private long count(String characters) {
    return text.chars().filter(c -> characters.indexOf(c) >= 0).count();
  }

  /** Null if the text is plausible; else the encoding that its bytes may be in, or empty. */
  @Nullable String likelyEncoding(byte[] bytes) {
    if (inForeignWords > 0 && 3 * inForeignWords >= beyondAscii) {
      return detect(bytes);
    }
    // Only Icelandic and Faroese have these letters, and both are full of acute accents.
    if (count("ýþðÝÞÐ") > 2 && count("áíóúéæøÁÍÓÚÉÆØ") == 0) {
      return "windows-1254";
    }
    // Czech, in which they stand for letters with a caron.
    if (count("ì") > 0 && count("øýšž") > 1 && count("íá") > 0) {
      return "windows-1250";
    }
    if (misplaced + capitalsInWords < 2 || 8 * (misplaced + capitalsInWords) < beyondAscii) {
      return null;
    }
    if (count("³¹¿¾") >= misplaced && misplaced > capitalsInWords) {
      return "windows-1250";
    }
    String detected = detect(bytes);
    return !detected.isEmpty() ? detected : capitalsInWords > misplaced ? "x-MacRoman" : "IBM850";
  }

  private static String detect(byte[] bytes) {
    UniversalDetector detector = new UniversalDetector();
    // It gives up on a title or a few clues, but not on the same text over again.
    for (int fed = 0; fed < 4096 && !detector.isDone(); fed += bytes.length) {
      detector.handleData(bytes);
    }
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    // The two share their small letters, and the Windows one is far commoner.
    name = "MACCYRILLIC".equals(name) ? "windows-1251" : name;
    return name == null
            || name.equals("WINDOWS-1252")
            || name.equals("UTF-8")
            || !Charset.isSupported(name)
        ? ""
        : Charset.forName(name).name();
  }
}
