package org.puzzlekit.api.text;

import com.google.common.base.CharMatcher;
import java.util.function.Predicate;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.support.Omitted;

/**
 * Finds a puzzle below the heading that someone has typed above it, or a mail program has added.
 */
public final class TitleLines {
  private static final String DESCRIPTION = "the text above the puzzle";

  /** The most characters that such a heading has. */
  public static final int MAX_LENGTH = 400;

  private static final int MAX_LINES = 3;

  private TitleLines() {}

  /**
   * Where the puzzle starts: 0 if no more than white space precedes it, the start of its line after
   * up to three lines of other text, or else -1.
   *
   * @param startsPuzzle judges a line, which is trimmed and not blank
   */
  public static int skip(String text, Predicate<String> startsPuzzle) {
    int titles = 0;
    for (int start = 0;
        start < text.length() && titles <= MAX_LINES && (titles == 0 || start <= MAX_LENGTH); ) {
      int end = start;
      while (end < text.length()
          && end - start < MAX_LENGTH
          && text.charAt(end) != '\n'
          && text.charAt(end) != '\r') {
        end++;
      }
      String line = text.substring(start, end).trim();
      if (!line.isEmpty() && startsPuzzle.test(line)) {
        return titles == 0 ? 0 : start;
      }
      // A manual that quotes a puzzle is not one.
      titles += line.isEmpty() ? 0 : line.startsWith("```") ? MAX_LINES + 1 : 1;
      start = end < text.length() && end - start < MAX_LENGTH ? end + 1 : end;
    }
    return -1;
  }

  /**
   * The text with such a heading turned into blank lines, so that the others keep their numbers. A
   * heading draws a note and is described as omitted.
   */
  public static String blank(
      String text, Predicate<String> startsPuzzle, Omitted omitted, Context context) {
    int start = skip(text, startsPuzzle);
    if (start <= 0) {
      return text;
    }
    context.note("dialect", DESCRIPTION + " was passed over", "line 1");
    omitted.describe(DESCRIPTION);
    return CharMatcher.anyOf("\r\n").retainFrom(text.substring(0, start)) + text.substring(start);
  }
}
