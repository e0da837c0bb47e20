package org.puzzlekit.format.olsak;

import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.text.LengthScanner;

/** The parts of the syntax that the detector and the reader share. */
final class ClueSyntax {
  private ClueSyntax() {}

  /** Whether the line is a directive such as {@code #d}, in either letter case. */
  static boolean isDirective(String line, char letter) {
    return line.length() > 1
        && line.charAt(0) == '#'
        && Character.toLowerCase(line.charAt(1)) == letter;
  }

  /** The cells that a line fills, or -1 if it is no clue. Glued triangles pass as clues here. */
  static long cells(String line) {
    LengthScanner numbers = new LengthScanner(line.replace('/', ' ').replace('\\', ' '), 0, "");
    long total = 0;
    try {
      while (numbers.next()) {
        total += numbers.length();
      }
    } catch (FormatException noClue) {
      return -1;
    }
    return total;
  }
}
