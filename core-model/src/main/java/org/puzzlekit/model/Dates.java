package org.puzzlekit.model;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the ways of writing a day that can mean only one. */
final class Dates {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})(?:[-/.](\\d\\d?)[-/.](\\d\\d?)|(\\d\\d)(\\d\\d))(?: .*)?");
  private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d{4})");
  private static final Pattern NAMED_MONTH =
      Pattern.compile(
          "(?:[a-z]+,? )??(?:([a-z]{3,})\\.? (\\d\\d?)(?:st|nd|rd|th)?|(\\d\\d?)(?:st|nd|rd|th|\\.)? ([a-z]{3,})\\.?),? (\\d{4})");
  private static final int MONTHS = 12;

  private Dates() {}

  static Optional<LocalDate> parse(String written) {
    String text = written.strip().toLowerCase(Locale.ROOT).replaceFirst("(?<=\\d)t(?=\\d)", " ");
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.matches()) {
      int month = date.group(2) != null ? 2 : 4;
      return of(number(date, 1), number(date, month), number(date, month + 1));
    }
    date = YEAR_LAST.matcher(text);
    if (date.matches()) {
      int first = number(date, 1);
      int second = number(date, 2);
      return first == second || Math.max(first, second) > MONTHS
          ? of(number(date, 3), Math.min(first, second), Math.max(first, second))
          : Optional.empty();
    }
    date = NAMED_MONTH.matcher(text);
    if (!date.matches()) {
      return Optional.empty();
    }
    boolean monthFirst = date.group(1) != null;
    return of(
        number(date, 5), month(date.group(monthFirst ? 1 : 4)), number(date, monthFirst ? 2 : 3));
  }

  private static int number(Matcher date, int group) {
    return Integer.parseInt(date.group(group));
  }

  private static int month(String name) {
    for (Month month : Month.values()) {
      if (month.name().startsWith(name.toUpperCase(Locale.ROOT))) {
        return month.getValue();
      }
    }
    return 0;
  }

  private static Optional<LocalDate> of(int year, int month, int day) {
    try {
      return Optional.of(LocalDate.of(year, month, day));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
