package org.puzzlekit.api.kind;

import java.util.stream.IntStream;
import org.puzzlekit.model.Rgb;

/** Compares colours as a reader sees them. */
public final class Shades {
  private Shades() {}

  /** Black or white, whichever is easier to read on the background. */
  public static Rgb legibleOn(Rgb background) {
    int brightness =
        299 * channel(background, 16) + 587 * channel(background, 8) + 114 * channel(background, 0);
    return brightness < 128_000 ? Rgb.WHITE : Rgb.BLACK;
  }

  /** Whether nobody could tell the two apart on paper. */
  public static boolean areAlike(Rgb one, Rgb other) {
    return IntStream.of(0, 8, 16)
        .allMatch(shift -> Math.abs(channel(one, shift) - channel(other, shift)) <= 8);
  }

  /** Red for a shift of 16, green for 8, blue for 0. */
  static int channel(Rgb color, int shift) {
    return (color.value() >> shift) & 0xFF;
  }
}
