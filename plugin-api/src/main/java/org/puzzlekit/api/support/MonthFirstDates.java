package org.puzzlekit.api.support;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puzzlekit.api.Context;

/** Converts between {@code mm/dd/yyyy}, which many formats prescribe, and the model's dates. */
public final class MonthFirstDates {
  private static final Pattern MONTH_FIRST = Pattern.compile("(\\d\\d?)/(\\d\\d?)/(\\d{4})");
  private static final Pattern ISO = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)");

  private MonthFirstDates() {}

  /** The day as {@code yyyy-mm-dd}, or the text as it is if it is no such date. */
  public static String read(String written) {
    Matcher date = MONTH_FIRST.matcher(written);
    try {
      return date.matches()
          ? LocalDate.of(
                  Integer.parseInt(date.group(3)),
                  Integer.parseInt(date.group(1)),
                  Integer.parseInt(date.group(2)))
              .toString()
          : written;
    } catch (DateTimeException notMonthFirst) {
      return written;
    }
  }

  /** The text that {@link #read} turns into this date. One that would change draws a loss. */
  public static String write(String date, Context context) {
    Matcher iso = ISO.matcher(date);
    String monthFirst = iso.matches() ? iso.replaceFirst("$2/$3/$1") : date;
    if (read(monthFirst).equals(date)) {
      return monthFirst;
    }
    if (!read(date).equals(date)) {
      context.loss("date", "in this format the date " + date + " means " + read(date));
    }
    return date;
  }
}
