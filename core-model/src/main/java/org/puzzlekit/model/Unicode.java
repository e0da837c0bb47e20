package org.puzzlekit.model;

import java.text.Normalizer;
import java.util.Map;
import java.util.TreeMap;

/** Unicode normalisation for text from files. */
public final class Unicode {
  private static final int LONGEST_USUAL_RUN = 64;
  // No mark is sorted after this one.
  private static final int LAST_MARK = 0x0345;

  private Unicode() {}

  /**
   * The same as {@link Normalizer#normalize}, which alone takes quadratic time for a long run of
   * combining marks.
   */
  public static String normalize(String text, Normalizer.Form form) {
    if (!hasLongRunOfMarks(text)) {
      return Normalizer.normalize(text, form);
    }
    Normalizer.Form apart =
        form == Normalizer.Form.NFC || form == Normalizer.Form.NFD
            ? Normalizer.Form.NFD
            : Normalizer.Form.NFKD;
    StringBuilder sorted = new StringBuilder();
    Map<Integer, StringBuilder> byClass =
        new TreeMap<>((one, other) -> swaps(one, other) ? 1 : swaps(other, one) ? -1 : 0);
    for (int c :
        text.codePoints()
            .flatMap(whole -> Normalizer.normalize(Character.toString(whole), apart).codePoints())
            .toArray()) {
      if (c == LAST_MARK || swaps(LAST_MARK, c)) {
        byClass.computeIfAbsent(c, unused -> new StringBuilder()).appendCodePoint(c);
      } else {
        byClass.values().forEach(sorted::append);
        byClass.clear();
        sorted.appendCodePoint(c);
      }
    }
    byClass.values().forEach(sorted::append);
    return Normalizer.normalize(sorted, form);
  }

  /** The JDK does not tell a mark's class, but shows it by the order in which it puts two. */
  private static boolean swaps(int first, int second) {
    return Normalizer.normalize(
                Character.toString(first) + Character.toString(second), Normalizer.Form.NFD)
            .codePointAt(0)
        != first;
  }

  private static boolean hasLongRunOfMarks(String text) {
    int run = 0;
    for (int i = 0; i < text.length() && run <= LONGEST_USUAL_RUN; i++) {
      int type = text.charAt(i) < 0x300 ? Character.UNASSIGNED : Character.getType(text.charAt(i));
      // Half-width sound marks are letters until they are taken apart.
      boolean mayBeMark =
          type == Character.NON_SPACING_MARK
              || type == Character.COMBINING_SPACING_MARK
              || type == Character.SURROGATE
              || type == Character.MODIFIER_LETTER;
      run = mayBeMark ? run + 1 : 0;
    }
    return run > LONGEST_USUAL_RUN;
  }
}
