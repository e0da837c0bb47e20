package org.puzzlekit.model;

/** An inconsistency within a puzzle, whichever file it came from. */
public final class Flaw {
  private final String code;
  private final String part;
  private final String message;
  private final boolean harmless;

  private Flaw(String code, String part, String message, boolean harmless) {
    this.code = code;
    this.part = part;
    this.message = message;
    this.harmless = harmless;
  }

  /** A flaw that is reported as a warning. */
  public static Flaw of(String code, String message, String part) {
    return new Flaw(code, part, message, false);
  }

  /** A flaw that is reported as a note. */
  public static Flaw harmless(String code, String message, String part) {
    return new Flaw(code, part, message, true);
  }

  /** The diagnostic code: lower case, with hyphens. */
  public String code() {
    return code;
  }

  /**
   * Where it is, so that a reader can name the line: {@code row 7}, {@code column 2} (from 1),
   * {@code goal}, {@code license}, or empty for the whole puzzle.
   */
  public String part() {
    return part;
  }

  /** What is wrong, as a lower-case clause for a person. */
  public String message() {
    return message;
  }

  /** Whether it deserves only a note. */
  public boolean isHarmless() {
    return harmless;
  }

  @Override
  public String toString() {
    return message;
  }
}
