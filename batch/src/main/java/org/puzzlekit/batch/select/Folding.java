package org.puzzlekit.batch.select;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.Locale;
import org.puzzlekit.model.Unicode;

/** Removes the differences that a search ignores: letter case, accents and typography. */
final class Folding {
  // Letters and marks that Unicode does not take apart.
  private static final String SPECIAL = "øđðłħıς‘’ʼ“”‐‑–—";
  private static final String PLAIN = "oddlhiσ'''\"\"----";

  private Folding() {}

  static String fold(String text) {
    if (CharMatcher.ascii().matchesAllOf(text)) {
      return Ascii.toLowerCase(text);
    }
    StringBuilder folded = new StringBuilder(text.length());
    Unicode.normalize(text, Normalizer.Form.NFKD)
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .forEach(c -> append(c, folded));
    return folded.toString();
  }

  private static void append(int c, StringBuilder folded) {
    int special = SPECIAL.indexOf(c);
    if (special >= 0) {
      folded.append(PLAIN.charAt(special));
    } else if (c == 'æ' || c == 'œ') {
      folded.append(c == 'æ' ? "ae" : "oe");
    } else if (!Character.UnicodeBlock.COMBINING_DIACRITICAL_MARKS.equals(
        Character.UnicodeBlock.of(c))) {
      folded.appendCodePoint(c);
    }
  }
}
