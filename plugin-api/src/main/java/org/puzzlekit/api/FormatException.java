package org.puzzlekit.api;

import java.io.IOException;
import org.puzzlekit.api.internal.IoErrors;

/** A puzzle cannot be read, changed, or written truthfully. */
public final class FormatException extends IOException {
  private static final long serialVersionUID = 1L;

  /** The diagnostic code. */
  private final String code;

  /** The cause, without the place. */
  private final String reason;

  /** The place, or empty. */
  private final String location;

  /** An error with its own diagnostic code; the location may be empty. */
  public FormatException(String code, String message, String location) {
    super(location.isEmpty() ? message : location + ": " + message);
    this.code = code;
    this.reason = message;
    this.location = location;
  }

  /** The input breaks its format's rules: say what was expected and what was found. */
  public static FormatException malformed(String message, String location) {
    return new FormatException("malformed", message, location);
  }

  /**
   * The input is a variant that the model cannot hold: name the variant. If that is all that a file
   * gives, its reader has declined it, and any other format whose detector claims it gets a turn.
   */
  public static FormatException unsupported(String message, String location) {
    return new FormatException("unsupported", message, location);
  }

  /**
   * The file has turned out to be none of this format's, which its start did not show. As with
   * {@link #unsupported}, other formats get a turn. A batch skips the file, unless the user has
   * named it.
   */
  public static FormatException notAPuzzle(String message) {
    return new FormatException("not-a-puzzle", message, "");
  }

  /** The output would be a wrong puzzle: say why. */
  public static FormatException refused(String message) {
    return new FormatException("refused", message, "");
  }

  /** A failure to read as a format error: itself if it is one, else with the code "unreadable". */
  public static FormatException from(IOException failure) {
    if (failure instanceof FormatException known) {
      return known;
    }
    FormatException wrapped = new FormatException("unreadable", IoErrors.describe(failure), "");
    wrapped.initCause(failure);
    return wrapped;
  }

  /** This error as a record gives it. */
  public Diagnostic diagnostic() {
    return Diagnostic.of(Severity.ERROR, code, reason).at(location);
  }
}
