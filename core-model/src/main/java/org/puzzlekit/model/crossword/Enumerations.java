package org.puzzlekit.model.crossword;

import java.util.regex.Pattern;

/** Recognises word lengths, such as "(5,4)" or "(9, two words)", at the end of a clue's text. */
final class Enumerations {
  private static final Pattern BRACKETED =
      Pattern.compile(
          "\\((?:[^\\p{L}()]|one|two|three|four|five|six|words?|wds?|and|hyph(?:enated)?|abbr)++\\)",
          Pattern.CASE_INSENSITIVE);

  private Enumerations() {}

  /** The text without any enumerations at its end. */
  static String removeFrom(String text) {
    int end = text.length();
    for (int start = startOfLast(text, end); start >= 0; start = startOfLast(text, end)) {
      end = start;
    }
    return text.substring(0, end);
  }

  /** Whether the text ends in these lengths, however they are punctuated. */
  static boolean endsWithLengthsOf(String text, String enumeration) {
    int start = startOfLast(text, text.length());
    return start >= 0 && lengths(text.substring(start)).equals(lengths(enumeration));
  }

  private static int startOfLast(String text, int limit) {
    int end = limit;
    while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    int start = end > 0 && text.charAt(end - 1) == ')' ? text.lastIndexOf('(', end - 1) : -1;
    return start >= 0 && BRACKETED.matcher(text).region(start, end).matches() ? start : -1;
  }

  private static String lengths(String enumeration) {
    return enumeration.replaceAll("\\D+", " ").strip();
  }
}
