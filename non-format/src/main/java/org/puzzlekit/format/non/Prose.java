package org.puzzlekit.format.non;

import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.License;

/** Tells the lines of one puzzle that only start like a key or a clue from those that are one. */
final class Prose {
  private static final Set<String> STRINGS =
      Set.of("title", "name", "by", "author", "copyright", "catalogue");
  private static final Pattern SENTENCE = Pattern.compile("\\p{Ll}++,? \\p{Ll}++,? \\P{Lu}*+");
  private static final Pattern OPENING =
      Pattern.compile("\\p{Lu}\\p{Ll}++ \\p{Ll}++,? \\p{Ll}[^\\p{Lu}\\d]*+");
  private static final Pattern COLOR =
      Pattern.compile("(?s)\\S*+(?:\\s++(?:#.*+|\\p{XDigit}{6}(?:\\s.*+)?|\\S++(?:\\s++\\S)?))?");
  private static final Pattern WORD_OR_DATE = Pattern.compile("\\s(\\p{L}{2,}+)|\\d[-/:.]\\d");

  private final String puzzle;
  private @Nullable Set<String> properKeys;

  /** Takes the trimmed lines of the puzzle. */
  Prose(String puzzle) {
    this.puzzle = puzzle;
  }

  /** A line in a loose form counts unless another gives the same key in the proper one. */
  boolean isKey(KeyLine line, String whole) {
    if (!line.isKnown() || isProper(line)) {
      return line.isKnown();
    }
    char afterKey = (whole + " ").charAt(line.key().length());
    String value = line.value();
    boolean sentence =
        afterKey == ' '
            && whole.endsWith(line.key().substring(line.key().length() - 1) + " " + value)
            && SENTENCE.matcher(value).matches();
    if (OPENING.matcher(whole).matches() && !line.key().matches("rows|columns|goal")) {
      return false;
    }
    boolean plausible =
        switch (line.key()) {
          case "width", "height" -> !value.contains(" ") || !Character.isLetter(value.charAt(0));
          case "color", "maxrule" -> false;
          case "goal" ->
              !sentence
                  || Arrays.stream(value.split(" ")).map(String::length).distinct().count() == 1;
          case "by", "name" -> !sentence && !yieldsToLowerCase(line, whole);
          case "title", "author" -> !sentence || Collections.disjoint(properKeys(), STRINGS);
          default -> true;
        };
    return plausible && "',.;)?!/".indexOf(afterKey) < 0 && !properKeys().contains(line.field());
  }

  /** "By the Sea" is a heading where the keys are in lower case and another gives the author. */
  private boolean yieldsToLowerCase(KeyLine line, String whole) {
    return Character.isUpperCase(whole.charAt(0))
        && puzzle.startsWith(whole)
        && puzzle
            .lines()
            .anyMatch(
                other ->
                    !other.isEmpty()
                        && Character.isLowerCase(other.charAt(0))
                        && KeyLine.of(other).field().equals(line.field()));
  }

  private static boolean isProper(KeyLine line) {
    String value = line.value();
    return switch (line.key()) {
      case "width", "height", "maxrule" -> line.number() >= 0 && line.endsInComment();
      case "rows", "columns" -> line.endsInComment();
      case "color" -> COLOR.matcher(value).matches();
      case "goal" -> line.isQuoted() || value.indexOf(' ') < 0 || KeyLine.isDigit(value.charAt(0));
      case "license" ->
          line.isQuoted() || value.indexOf(' ') < 0 || License.parse(value).isExpression();
      default -> line.isQuoted();
    };
  }

  private Set<String> properKeys() {
    if (properKeys == null) {
      properKeys =
          puzzle
              .lines()
              .map(KeyLine::of)
              .filter(line -> line.isKnown() && isProper(line))
              .filter(Prose::givesItsKey)
              .map(KeyLine::field)
              .collect(Collectors.toSet());
    }
    return properKeys;
  }

  /** An empty value gives nothing, and a number after a heading only the size. */
  private static boolean givesItsKey(KeyLine line) {
    return line.key().matches("rows|columns") ? line.number() < 0 : !line.text().isEmpty();
  }

  /** Whether a line that starts with a digit has a date in it, or a word that is no colour. */
  static boolean hasWords(String line, Inks inks) {
    int comment = ClueScanner.commentStart(line);
    for (Matcher found = WORD_OR_DATE.matcher(line).region(0, comment); found.find(); ) {
      if (found.group(1) == null || !inks.isColor(found.group(1).toLowerCase(Locale.ROOT))) {
        return true;
      }
    }
    return false;
  }
}
