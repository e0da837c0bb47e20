package org.puzzlekit.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.HexFormat;
import java.util.Optional;

/**
 * An opaque sRGB colour.
 *
 * @param value the channels as {@code 0xRRGGBB}
 */
public record Rgb(int value) {
  /** {@code #000000}. */
  public static final Rgb BLACK = new Rgb(0);

  /** {@code #ffffff}. */
  public static final Rgb WHITE = new Rgb(0xFFFFFF);

  /** Rejects a value with bits beyond the three channels. */
  public Rgb {
    checkArgument(value >>> 24 == 0, "not a 0xRRGGBB value: %s", value);
  }

  /** Reads three or six hex digits, with or without {@code #}; empty for anything else. */
  public static Optional<Rgb> parse(String text) {
    String digits = text.startsWith("#") ? text.substring(1) : text;
    if (!digits.chars().allMatch(HexFormat::isHexDigit)) {
      return Optional.empty();
    }
    if (digits.length() == 3) {
      digits = digits.replaceAll("\\p{XDigit}", "$0$0");
    }
    return digits.length() == 6
        ? Optional.of(new Rgb(HexFormat.fromHexDigits(digits)))
        : Optional.empty();
  }

  /** Six lower-case hex digits, without {@code #}. */
  public String hex() {
    return HexFormat.of().toHexDigits(value).substring(2);
  }

  @Override
  public String toString() {
    return "#" + hex();
  }
}
