package org.puzzlekit.batch.select;

import java.util.stream.IntStream;

/**
 * A pattern in which {@code ?} is one character and {@code *} any number, unless a backslash comes
 * before.
 */
final class Wildcards {
  private static final int ONE = -1;
  private static final int ANY = -2;

  private final int[] pattern;

  Wildcards(String text) {
    int[] characters = text.codePoints().toArray();
    IntStream.Builder parts = IntStream.builder();
    for (int i = 0; i < characters.length; i++) {
      int c = characters[i];
      boolean escapes =
          c == '\\' && i + 1 < characters.length && "?*\\".indexOf(characters[i + 1]) >= 0;
      parts.add(escapes ? characters[++i] : c == '?' ? ONE : c == '*' ? ANY : c);
    }
    pattern = parts.build().toArray();
  }

  /** Unlike a regular expression, this goes back only to the last star, so no pattern is slow. */
  boolean matches(String text) {
    int next = 0;
    int star = -1;
    int afterStar = 0;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (next < pattern.length && pattern[next] == ANY) {
        star = next++;
        afterStar = at;
      } else if (next < pattern.length && (pattern[next] == c || pattern[next] == ONE)) {
        next++;
        at += Character.charCount(c);
      } else if (star >= 0) {
        next = star + 1;
        afterStar += Character.charCount(text.codePointAt(afterStar));
        at = afterStar;
      } else {
        return false;
      }
    }
    while (next < pattern.length && pattern[next] == ANY) {
      next++;
    }
    return next == pattern.length;
  }
}
