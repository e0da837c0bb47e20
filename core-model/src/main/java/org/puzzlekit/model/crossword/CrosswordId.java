package org.puzzlekit.model.crossword;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;
import org.puzzlekit.model.Unicode;

/** The crossword id. Users store these, so the hashed text must never change: see docs/ids.md. */
final class CrosswordId {
  private static final Pattern TAG =
      Pattern.compile("(?i)</?(?:i|b|u|s|em|strong|sub|sup|span|br)/?>");
  private static final Pattern REFERENCE = Pattern.compile("&#?\\w+;");

  private CrosswordId() {}

  static String of(Crossword puzzle) {
    Grid grid = puzzle.grid();
    StringBuilder text = new StringBuilder("crossword/1\n");
    text.append(grid.width()).append('x').append(grid.height()).append('\n');
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        int bars =
            (grid.hasDividingBar(x, y, Side.LEFT) ? 1 : 0)
                + (grid.hasDividingBar(x, y, Side.TOP) ? 2 : 0);
        text.append(grid.cell(x, y).isOpen() ? ".LTB".charAt(bars) : '#');
      }
      text.append('\n');
    }
    List<String> clues = clueLines(puzzle);
    clues.forEach(line -> text.append(line).append('\n'));
    if (clues.isEmpty()) {
      text.append(answers(grid)).append('\n');
    }
    return sha256(text);
  }

  static String answersDigest(Grid grid) {
    return sha256(answers(grid));
  }

  private static String answers(Grid grid) {
    StringJoiner answers = new StringJoiner(",");
    for (Cell cell : grid.cells()) {
      if (cell.isOpen()) {
        String visible = visible(cell.answer());
        answers.add(Unicode.normalize(visible.toUpperCase(Locale.ROOT), Normalizer.Form.NFC));
      }
    }
    return answers.toString();
  }

  private static List<String> clueLines(Crossword puzzle) {
    List<String> lines = new ArrayList<>();
    for (ClueList list : puzzle.clueLists()) {
      for (Clue clue : list.clues()) {
        String words = reduce(clue.textWithEnumeration().plain());
        if (!words.isEmpty()) {
          StringBuilder line = new StringBuilder();
          for (int i = 0; i < Math.min(2, clue.cells().size()); i++) {
            Position cell = clue.cells().get(i);
            line.append(cell.x()).append(',').append(cell.y()).append(' ');
          }
          lines.add(line.append(':').append(words).toString());
        }
      }
    }
    Collections.sort(lines);
    return lines;
  }

  private static String reduce(String clue) {
    String text = visible(clue);
    if (text.indexOf('&') >= 0) {
      text =
          REFERENCE
              .matcher(text)
              .replaceAll(r -> Matcher.quoteReplacement(Parser.unescapeEntities(r.group(), true)));
    }
    if (text.indexOf('<') >= 0) {
      text = TAG.matcher(text).replaceAll("");
    }
    text = Enumerations.removeFrom(Unicode.normalize(text, Normalizer.Form.NFKD));
    StringBuilder kept = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (isSignificant(c)) {
        kept.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c)));
      }
    }
    return kept.toString();
  }

  /** Leaves out what some formats cannot hold, or treat as layout. */
  private static String visible(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      boolean invisible =
          c <= ' '
              || (c > '~'
                  && (Character.isISOControl(c)
                      || Character.isSpaceChar(c)
                      || Character.getType(c) == Character.SURROGATE
                      || c == 0xFEFF
                      || (c >= 0xFFFD && c <= 0xFFFF)));
      if (!invisible) {
        kept.appendCodePoint(c);
      }
    }
    return kept.toString();
  }

  // Unassigned code points count, so that a new emoji gives one id on old and new JDKs.
  private static boolean isSignificant(int c) {
    return switch (Character.getType(c)) {
      case Character.OTHER_SYMBOL -> c != 0xFFFD;
      case Character.UNASSIGNED -> c != 0xFFFE && c != 0xFFFF;
      case Character.MODIFIER_LETTER -> c > 0x2FF;
      default -> Character.isLetterOrDigit(c);
    };
  }

  private static String sha256(CharSequence text) {
    return Hashing.sha256().hashString(text, UTF_8).toString();
  }
}
