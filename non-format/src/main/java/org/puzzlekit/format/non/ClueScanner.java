package org.puzzlekit.format.non;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.model.nonogram.Block;

/** Reads one clue line in any dialect: {@code 3,1}, {@code 3b,1d} or {@code red 3 green: 1 2}. */
final class ClueScanner {
  private static final int MAX_DIGITS = 9;
  private static final Pattern COMMENT =
      Pattern.compile("[\\s,]#(?!,)|.#[^#,]{0,80}?\\p{L}{2}|\\s(?:\\(\\p{L}{2}|//)");

  private final String text;
  private final long lineNumber;
  private final Inks inks;
  private final NonExtras extras;
  private final Context context;
  private int at;
  private boolean skipped;

  ClueScanner(String line, long lineNumber, Inks inks, NonExtras extras, Context context) {
    int comment = commentStart(line);
    extras.addComment(line.substring(comment));
    this.text = line.substring(0, comment);
    this.extras = extras;
    this.lineNumber = lineNumber;
    this.inks = inks;
    this.context = context;
  }

  /** Where a comment starts, or the length. In {@code 1#,1#} the signs are unknown characters. */
  static int commentStart(String line) {
    for (int at = 1; at < line.length(); at++) {
      char c = line.charAt(at);
      if ((c == '#' || c == '(' || c == '/')
          && COMMENT.matcher(line).region(at - 1, line.length()).lookingAt()) {
        return at;
      }
    }
    return line.length();
  }

  List<Block> blocks() throws FormatException {
    List<Block> blocks = new ArrayList<>();
    String colorName = Inks.PLAIN;
    long bound = context.limit(Limit.GRID_SIDE);
    long cells = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (KeyLine.isDigit(c)) {
        int length = number();
        String suffix = suffix();
        // Zero marks an empty line, and in some files the end of a clue.
        if (length > 0) {
          if (cells > bound) {
            throw Limit.GRID_SIDE.exceeded("the clue needs too many cells", bound, location());
          }
          cells += length;
          blocks.add(inks.block(length, suffix.isEmpty() ? colorName : suffix, lineNumber));
        }
      } else if (Character.isLetter(c)) {
        colorName = colorName(colorName);
      } else {
        skipped |= !isSeparator(c);
        at++;
      }
    }
    if (skipped) {
      context.note("dialect", "unknown characters in a clue were passed over", location());
      extras.omitted.describe("the unknown characters in clues");
    }
    return List.copyOf(blocks);
  }

  private int number() throws FormatException {
    int start = at;
    while (at < text.length() && KeyLine.isDigit(text.charAt(at))) {
      at++;
    }
    if (at - start > MAX_DIGITS) {
      throw FormatException.malformed(
          "a number of " + (at - start) + " digits is no block length", location());
    }
    return Integer.parseInt(text, start, at, 10);
  }

  /** The colour letter after a number, or empty. It may stand apart if no number follows it. */
  private String suffix() {
    int letter = afterSpaces(at);
    if (letter == text.length() || !Character.isLetter(text.charAt(letter))) {
      return "";
    }
    int next = afterSpaces(letter + 1);
    if (letter > at && next < text.length() && text.charAt(next) != ',') {
      return "";
    }
    String name = inks.nameOfSuffix(text.charAt(letter));
    skipped |= name.isEmpty();
    for (at = letter + 1; at < text.length() && Character.isLetter(text.charAt(at)); at++) {
      skipped = true;
    }
    return name;
  }

  /** Reads a word, which colours the numbers after it if it can be a colour's name. */
  private String colorName(String current) {
    int start = at;
    while (at < text.length() && KeyLine.isWordPart(text.charAt(at))) {
      at++;
    }
    String word = text.substring(start, at).toLowerCase(Locale.ROOT);
    int next = afterSpaces(text.startsWith(":", at) ? at + 1 : at);
    if (inks.canBeName(word)) {
      skipped |=
          !inks.isColor(word) && (next == text.length() || !KeyLine.isDigit(text.charAt(next)));
      return word;
    }
    skipped = true;
    return current;
  }

  private int afterSpaces(int from) {
    int end = from;
    while (end < text.length() && KeyLine.isSpace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isSeparator(char c) {
    return c == ',' || c == ';' || c == ':' || KeyLine.isSpace(c);
  }

  private String location() {
    return "line " + lineNumber;
  }
}
