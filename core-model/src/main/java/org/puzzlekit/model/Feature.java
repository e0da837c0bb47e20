package org.puzzlekit.model;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Something that a puzzle may use and a format may be unable to hold. Equal by code. */
public final class Feature {
  private enum Role {
    OPTIONAL,
    ANSWERS,
    ESSENTIAL
  }

  private final String code;
  private final String description;
  private final Role role;

  private Feature(String code, String description, Role role) {
    this.code = requireNonNull(code);
    this.description = requireNonNull(description);
    this.role = role;
  }

  /** A feature whose absence from a format is reported as a loss. */
  public static Feature of(String code, String description) {
    return new Feature(code, description, Role.OPTIONAL);
  }

  /** A feature without which the puzzle would be wrong, so a format that lacks it is refused. */
  public static Feature essential(String code, String description) {
    return new Feature(code, description, Role.ESSENTIAL);
  }

  /**
   * The answers or the intended picture, or a part of them. Its absence from a format is a loss,
   * and a batch never replaces an input by a file that lacks it.
   */
  public static Feature answers(String code, String description) {
    return new Feature(code, description, Role.ANSWERS);
  }

  /** The diagnostic code of its loss: lower case, with hyphens. */
  public String code() {
    return code;
  }

  /** A phrase that completes "this format cannot hold ...". */
  public String description() {
    return description;
  }

  /** Whether a format that lacks it must refuse the puzzle. */
  public boolean isEssential() {
    return role == Role.ESSENTIAL;
  }

  /** Whether it was made by {@link #answers}. */
  public boolean isAnswers() {
    return role == Role.ANSWERS;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Feature that && code.equals(that.code);
  }

  @Override
  public int hashCode() {
    return code.hashCode();
  }

  @Override
  public String toString() {
    return code;
  }
}
