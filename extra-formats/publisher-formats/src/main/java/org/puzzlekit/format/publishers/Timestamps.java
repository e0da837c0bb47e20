package org.puzzlekit.format.publishers;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** Turns the moments that web sites store into days of publication. */
final class Timestamps {
  private Timestamps() {}

  /**
   * The day in a time zone, if the text is milliseconds since 1970; else the text. Zero is no date.
   */
  static String day(String milliseconds, String zone) {
    if (!milliseconds.matches("-?[0-9]{1,14}") || milliseconds.equals("0")) {
      return milliseconds.equals("0") ? "" : milliseconds;
    }
    return LocalDate.ofInstant(Instant.ofEpochMilli(Long.parseLong(milliseconds)), zoneOf(zone))
        .toString();
  }

  private static ZoneId zoneOf(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException unknown) {
      return ZoneOffset.UTC;
    }
  }
}
