package org.puzzlekit.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The terms under which a puzzle may be used: an SPDX expression, or free text. */
public final class License {
  private final String text;
  private final @Nullable SpdxExpression expression;

  private License(String text, @Nullable SpdxExpression expression) {
    checkArgument(!text.isBlank(), "a licence cannot be blank");
    this.text = text;
    this.expression = expression;
  }

  /**
   * Reads an SPDX expression in any letter case, keeping unknown ids. Text that does not have the
   * form of an expression becomes free text.
   *
   * @throws IllegalArgumentException if the text is blank
   */
  public static License parse(String text) {
    SpdxExpression expression = SpdxParser.parse(text);
    return new License(expression == null ? text.strip() : expression.toString(), expression);
  }

  /**
   * Terms in words, never matched against SPDX ids.
   *
   * @throws IllegalArgumentException if the text is blank
   */
  public static License freeText(String text) {
    return new License(text, null);
  }

  /** The expression in the SPDX list's own spelling, or the free text as given. */
  public String text() {
    return text;
  }

  /** Whether this is an SPDX expression rather than free text. */
  public boolean isExpression() {
    return expression != null;
  }

  /**
   * Whether someone who accepts only the given SPDX ids may use the puzzle: one side of each {@code
   * OR} and both sides of each {@code AND} must be accepted. False for free text.
   */
  public boolean isUsableUnder(Collection<String> ids) {
    return expression != null && expression.isUsableUnder(ids);
  }

  /** A warning for each unknown id, with the nearest known one, and a note for a deprecated one. */
  public List<Flaw> flaws() {
    List<Flaw> flaws = new ArrayList<>();
    if (expression != null) {
      expression.collectFlaws(flaws);
    }
    return List.copyOf(flaws);
  }

  /**
   * Why puzzles under these licences may not belong in one file; empty if no reason is known. This
   * is a rule of thumb, not legal advice.
   */
  public static Optional<String> conflictAmong(Collection<License> licenses) {
    return LicenseMix.conflictAmong(licenses);
  }

  @Nullable SpdxExpression expression() {
    return expression;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof License that
        && text.equals(that.text)
        && isExpression() == that.isExpression();
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
