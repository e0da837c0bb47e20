package org.puzzlekit.format.print.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Gives each Arabic letter the form that joins its neighbours. The forms come from the JDK's
 * Unicode data, as a shaping library would be larger than the rest of the program.
 */
final class ArabicJoining {
  private static final List<String> FORMS =
      List.of("ISOLATED FORM", "FINAL FORM", "INITIAL FORM", "MEDIAL FORM");
  private static final int JOINS_BEFORE = 1;
  private static final int JOINS_AFTER = 2;
  private static final char TATWEEL = '\u0640';
  private static final char NON_JOINER = '\u200C';
  private static final Map<String, char[]> FORMS_BY_LETTERS = forms();

  private ArabicJoining() {}

  private static Map<String, char[]> forms() {
    Map<String, char[]> forms = new HashMap<>();
    // The letters of Persian and Urdu, then those of Arabic with the ligatures of lam and alef.
    IntStream.concat(
            IntStream.rangeClosed(0xFB50, 0xFBE9),
            IntStream.concat(
                IntStream.rangeClosed(0xFBFC, 0xFBFF), IntStream.rangeClosed(0xFE80, 0xFEFC)))
        .filter(Character::isLetter)
        .forEach(
            c -> {
              String letters = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
              for (int form = 0; form < FORMS.size(); form++) {
                if (Character.getName(c).endsWith(FORMS.get(form))) {
                  forms.computeIfAbsent(letters, key -> new char[FORMS.size()])[form] = (char) c;
                }
              }
            });
    forms.put(String.valueOf(TATWEEL), new char[] {TATWEEL, TATWEEL, TATWEEL, TATWEEL});
    return forms;
  }

  static String joined(String text) {
    StringBuilder joined = new StringBuilder(text.length());
    boolean joinsBefore = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      char[] ligature =
          i + 1 < text.length() ? FORMS_BY_LETTERS.get(text.substring(i, i + 2)) : null;
      char[] forms = ligature != null ? ligature : formsOf(c);
      i += ligature != null ? 1 : 0;
      boolean joinsAfter = forms[JOINS_AFTER] != 0 && takesJoin(text, i + 1);
      char form =
          forms[
              (joinsBefore && forms[JOINS_BEFORE] != 0 ? JOINS_BEFORE : 0)
                  + (joinsAfter ? JOINS_AFTER : 0)];
      joined.append(form != 0 ? form : c);
      joinsBefore = isTransparent(c) ? joinsBefore : joinsAfter;
    }
    return joined.toString();
  }

  private static boolean takesJoin(String text, int start) {
    int next = start;
    while (next < text.length() && isTransparent(text.charAt(next))) {
      next++;
    }
    return next < text.length() && formsOf(text.charAt(next))[JOINS_BEFORE] != 0;
  }

  private static char[] formsOf(char c) {
    return FORMS_BY_LETTERS.getOrDefault(String.valueOf(c), new char[FORMS.size()]);
  }

  /** Letters join across vowel marks. */
  private static boolean isTransparent(char c) {
    return Character.getType(c) == Character.NON_SPACING_MARK
        || (Character.getType(c) == Character.FORMAT && c != NON_JOINER);
  }
}
