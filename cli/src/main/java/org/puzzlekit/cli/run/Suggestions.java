package org.puzzlekit.cli.run;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Finds what a misspelt word may have been meant to be. */
public final class Suggestions {
  private static final int SHORT_WORD = 5;

  private Suggestions() {}

  /**
   * The nearest of the known words, if any is at most a slip or two away or starts with the word.
   */
  public static List<String> near(String word, Collection<String> known) {
    String typed = bare(word);
    int allowed = typed.length() <= 2 ? 0 : typed.length() <= SHORT_WORD ? 1 : 2;
    for (int slips = 0; slips <= allowed; slips++) {
      int most = slips;
      List<String> found =
          known.stream().filter(other -> isWithin(most, typed, bare(other))).distinct().toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return known.stream()
        .filter(other -> allowed > 0 && bare(other).startsWith(typed))
        .distinct()
        .toList();
  }

  /** A clause to add to a message; empty if there is no suggestion. */
  public static String didYouMean(List<String> suggestions) {
    return suggestions.isEmpty() ? "" : "; did you mean " + String.join(" or ", suggestions) + "?";
  }

  private static String bare(String word) {
    return CharMatcher.is('-').trimLeadingFrom(word).toLowerCase(Locale.ROOT);
  }

  /** A slip is a letter too many, too few or wrong, or two letters swapped. */
  private static boolean isWithin(int slips, String first, String second) {
    int same = Strings.commonPrefix(first, second).length();
    String a = first.substring(same);
    String b = second.substring(same);
    if (slips == 0 || a.isEmpty() || b.isEmpty()) {
      return a.length() + b.length() <= slips;
    }
    boolean swapped =
        a.length() > 1
            && b.length() > 1
            && a.charAt(0) == b.charAt(1)
            && a.charAt(1) == b.charAt(0);
    return isWithin(slips - 1, a.substring(1), b)
        || isWithin(slips - 1, a, b.substring(1))
        || isWithin(slips - 1, a.substring(1), b.substring(1))
        || (swapped && isWithin(slips - 1, a.substring(2), b.substring(2)));
  }
}
