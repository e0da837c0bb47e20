package org.puzzlekit.api;

import java.util.Locale;

/** A bound that protects against hostile or broken input; see {@link PuzzleKit.Builder#limit}. */
public enum Limit {
  /** The bytes of one puzzle, after unpacking. */
  PUZZLE_BYTES(16L << 20),
  /** The width or height of a grid. */
  GRID_SIDE(2048),
  /** Archives and compression layers inside one another. */
  ARCHIVE_DEPTH(8),
  /** The bytes that an input may unpack to whatever its size. */
  EXPANSION_BYTES(1L << 30),
  /** How many times its own size an input may unpack to, beyond {@link #EXPANSION_BYTES}. */
  EXPANSION_RATIO(1000),
  /** Levels of JSON or XML. */
  NESTING_DEPTH(100);

  private final long defaultValue;

  Limit(long defaultValue) {
    this.defaultValue = defaultValue;
  }

  /** The bound unless another is set. */
  public long defaultValue() {
    return defaultValue;
  }

  /** The error for input beyond this limit; {@code what} reads like "the grid is 9000 wide". */
  public FormatException exceeded(String what, long bound, String location) {
    return new FormatException(
        "limit", what + ", beyond the limit " + this + "=" + bound, location);
  }

  /** The name after {@code --limit}, such as {@code grid-side}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
