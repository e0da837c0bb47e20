package org.puzzlekit.api;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One finding about a puzzle or a file. Programs should test the code; messages may be reworded.
 */
public final class Diagnostic {
  private static final String LINE = "line ";

  private final Severity severity;
  private final String code;
  private final String message;
  private final String location;

  private Diagnostic(Severity severity, String code, String message, String location) {
    this.severity = requireNonNull(severity);
    this.code = requireNonNull(code);
    this.message = requireNonNull(message);
    this.location = requireNonNull(location);
  }

  /** A finding with a lower-case, hyphenated code and no location. */
  public static Diagnostic of(Severity severity, String code, String message) {
    return new Diagnostic(severity, code, message, "");
  }

  /** A copy with a location such as {@code line 14}, {@code byte 0x2E} or a JSON path. */
  public Diagnostic at(String location) {
    return new Diagnostic(severity, code, message, location);
  }

  /** How much it matters. */
  public Severity severity() {
    return severity;
  }

  /** The stable name of this kind of finding. */
  public String code() {
    return code;
  }

  /** The cause, for a person. It may quote the input, control characters included. */
  public String message() {
    return message;
  }

  /** The place in the input, or empty. */
  public String location() {
    return location;
  }

  /** The message after its source and place, as in {@code cat.non:14: row 7 is too long}. */
  public String describe(String source) {
    String place =
        location.isEmpty()
            ? ""
            : location.startsWith(LINE) ? ":" + location.substring(LINE.length()) : ": " + location;
    return source + place + ": " + message;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Diagnostic that
        && severity == that.severity
        && code.equals(that.code)
        && message.equals(that.message)
        && location.equals(that.location);
  }

  @Override
  public int hashCode() {
    return Objects.hash(severity, code, message, location);
  }

  @Override
  public String toString() {
    return describe(severity + " " + code);
  }
}
