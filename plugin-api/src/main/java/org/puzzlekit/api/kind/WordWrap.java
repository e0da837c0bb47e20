package org.puzzlekit.api.kind;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.puzzlekit.model.Text;

/** Breaks text into lines for a terminal: at spaces, and within a word only if it is too long. */
final class WordWrap {
  private WordWrap() {}

  /** At least one line, each with its markup. */
  static List<Text> lines(Text text, int width) {
    String plain = text.plain();
    String printable = Screen.printable(plain);
    List<Text> lines = new ArrayList<>();
    Iterator<Text.Span> spans = text.spans().iterator();
    Set<Text.Style> styles = Set.of();
    int spanEnd = 0;
    int start = 0;
    do {
      int end = endOfLine(plain, printable, start, width);
      Text.Builder line = Text.builder();
      for (int at = start; at < end; at = spanEnd) {
        while (spanEnd <= at) {
          Text.Span span = spans.next();
          styles = span.styles();
          spanEnd += span.text().length();
        }
        line.append(printable.substring(at, Math.min(end, spanEnd)), styles);
      }
      lines.add(line.build());
      start = end;
      while (start < plain.length() && printable.charAt(start) == ' ') {
        start++;
      }
      if (start < plain.length() && isLineBreak(plain.charAt(start))) {
        start += plain.startsWith("\r\n", start) ? 2 : 1;
      }
    } while (start < plain.length());
    return lines;
  }

  private static int endOfLine(String plain, String printable, int start, int width) {
    int lastSpace = start;
    int used = 0;
    for (int at = start; at < plain.length(); at = plain.offsetByCodePoints(at, 1)) {
      if (isLineBreak(plain.charAt(at))) {
        return at;
      }
      lastSpace = printable.charAt(at) == ' ' ? at : lastSpace;
      used += columnsOf(printable.codePointAt(at));
      if (used > width) {
        return lastSpace > start ? lastSpace : at;
      }
    }
    return plain.length();
  }

  private static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }

  static int columnsOf(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK
        || Character.getType(c) == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFF00 && c <= 0xFF60)
            || c >= 0x1F300;
    return wide ? 2 : 1;
  }
}
