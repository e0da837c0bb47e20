package org.puzzlekit.format.print;

import java.util.stream.IntStream;
import org.puzzlekit.api.Context;
import org.puzzlekit.model.Rgb;

/** The greys of a rendering, and the choice of a legible colour for text. */
final class Shades {
  static final Rgb GREY_BLOCK = new Rgb(0x999999);
  static final Rgb SHADED_CELL = new Rgb(0xDCDCDC);
  static final Rgb FAINT_LINE = new Rgb(0x8C8C8C);
  static final Rgb SMALL_PRINT = new Rgb(0x444444);

  private Shades() {}

  /** The colour of black squares under the option {@code blocks}. */
  static Rgb ofBlocks(Context context) {
    return context.option(Renderings.BLOCKS).equals("grey") ? GREY_BLOCK : Rgb.BLACK;
  }

  /** Black or white, whichever stands out on the background. */
  static Rgb legibleOn(Rgb background) {
    return brightness(background) < 128 ? Rgb.WHITE : Rgb.BLACK;
  }

  /** Whether nobody could tell the two apart on paper. */
  static boolean areAlike(Rgb one, Rgb other) {
    return IntStream.of(0, 8, 16)
        .allMatch(shift -> Math.abs(channel(one, shift) - channel(other, shift)) <= 8);
  }

  /** Red for a shift of 16, green for 8, blue for 0. */
  static int channel(Rgb color, int shift) {
    return (color.value() >> shift) & 0xFF;
  }

  private static double brightness(Rgb color) {
    return 0.299 * channel(color, 16) + 0.587 * channel(color, 8) + 0.114 * channel(color, 0);
  }
}
