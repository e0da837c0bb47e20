package org.puzzlekit.format.non;

import com.google.common.base.CharMatcher;
import java.util.Locale;
import java.util.Set;
import org.puzzlekit.api.text.Html;

/**
 * A line that starts with a word.
 *
 * @param key that word in lower case
 * @param value the rest, trimmed and still quoted
 */
record KeyLine(String key, String value) {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final CharMatcher SPACE = CharMatcher.forPredicate(KeyLine::isSpace);
  private static final Set<String> NOT_METADATA =
      Set.of("width", "height", "rows", "columns", "goal", "color", "license", "maxrule");

  /** Splits a trimmed line; the key is empty unless the line starts with a letter. */
  static KeyLine of(String line) {
    int end = 0;
    if (!line.isEmpty() && Character.isLetter(line.charAt(0))) {
      while (end < line.length() && isWordPart(line.charAt(end))) {
        end++;
      }
    }
    String value = trim(line.substring(end));
    if (end > 0 && (value.startsWith(":") || value.startsWith("="))) {
      value = trim(value.substring(1));
    }
    return new KeyLine(line.substring(0, end).toLowerCase(Locale.ROOT), value);
  }

  boolean isKnown() {
    return NOT_METADATA.contains(key) || MetadataCollector.KEYS.fieldOf(key).isPresent();
  }

  boolean isQuoted() {
    return value.startsWith("\"");
  }

  /** The key, or for a synonym the key that it stands for. */
  String field() {
    return key.equals("name") ? "title" : key.equals("author") ? "by" : key;
  }

  /** The value as a size, or -1 if it starts with no whole number of up to nine digits. */
  int number() {
    String digits = trim(unquoted());
    int end = endOfDigits(digits);
    boolean fraction = digits.startsWith(".", end) && endOfDigits(digits.substring(end + 1)) > 0;
    return end > 0 && end < 10 && !fraction ? Integer.parseInt(digits, 0, end, 10) : -1;
  }

  private static int endOfDigits(String text) {
    int end = 0;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** What follows the value's number, or all of it if it has none. */
  String afterNumber() {
    return isQuoted() && number() >= 0 ? afterQuotes() : trim(value.substring(endOfDigits(value)));
  }

  /** Whether at most a comment follows the key and its number. */
  boolean endsInComment() {
    String rest = afterNumber();
    return rest.isEmpty() || rest.charAt(0) == '#';
  }

  /** The comment after a quoted value, or nothing. */
  String afterQuotes() {
    int last = value.lastIndexOf('"');
    String rest = isQuoted() && last > 0 ? trim(value.substring(last + 1)) : "";
    return rest.startsWith("# ") ? rest : "";
  }

  /** The value as text. Real files leave inner quotes raw, so only the outer two delimit it. */
  String text() {
    String text = unquoted();
    if (text.contains("\\\"") && !text.replace("\\\"", "").contains("\"")) {
      text = text.replace("\\\"", "\"").replace("\\\\", "\\");
    }
    return Html.unescape(text).strip();
  }

  private String unquoted() {
    if (!isQuoted()) {
      return value;
    }
    int last = value.lastIndexOf('"');
    if (last == 0) {
      return value.substring(1);
    }
    // Words after the last quote show that the value as a whole was never quoted.
    String rest = trim(value.substring(last + 1));
    return rest.isEmpty() || rest.startsWith("# ") ? value.substring(1, last) : value;
  }

  /** Removes white space of any kind, control characters and byte order marks from both ends. */
  static String trim(String text) {
    return SPACE.trimFrom(text);
  }

  static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == BYTE_ORDER_MARK));
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || c == '-' || c == '_';
  }
}
