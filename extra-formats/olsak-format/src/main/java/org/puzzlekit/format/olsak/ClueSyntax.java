package org.puzzlekit.format.olsak;

/** The parts of the syntax that the detector and the reader share. */
final class ClueSyntax {
  private ClueSyntax() {}

  /** Whether the line is a directive such as {@code #d}, in either letter case. */
  static boolean isDirective(String line, char letter) {
    return line.length() > 1
        && line.charAt(0) == '#'
        && Character.toLowerCase(line.charAt(1)) == letter;
  }

  static boolean isSeparator(char c) {
    return c <= ' ' || c == ',' || Character.isSpaceChar(c);
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** The cells that a line fills, or -1 if it is no clue. Glued triangles pass as clues here. */
  static long cells(String line) {
    long total = 0;
    int at = 0;
    while (at < line.length()) {
      if (isSeparator(line.charAt(at)) || line.charAt(at) == ';') {
        at++;
        continue;
      }
      at += line.charAt(at) == '/' || line.charAt(at) == '\\' ? 1 : 0;
      int start = at;
      while (at < line.length() && isDigit(line.charAt(at))) {
        at++;
      }
      if (at == start || at - start > 9) {
        return -1;
      }
      total += Integer.parseInt(line, start, at, 10);
      at++;
    }
    return total;
  }
}
