package org.puzzlekit.format.print.picture;

/** Measures ARGB colours as they look on white paper. */
final class Colors {
  static final int WHITE = 0xFFFFFFFF;

  private Colors() {}

  static boolean isTransparent(int argb) {
    return argb >>> 24 < 0x80;
  }

  /** Red for 0, green for 1 and blue for 2. */
  static int channel(int argb, int channel) {
    return 255 - (255 - (argb >> (16 - 8 * channel) & 0xFF)) * (argb >>> 24) / 255;
  }

  /** From 0 to 255. */
  static int brightness(int argb) {
    return (299 * channel(argb, 0) + 587 * channel(argb, 1) + 114 * channel(argb, 2) + 500) / 1000;
  }

  /**
   * The square of the distance in brightness and hue. Hue counts more, as shadows should not take
   * up inks.
   */
  static double distance(int one, int other) {
    int brightness = brightness(one) - brightness(other);
    double blue = 0.9 * (channel(one, 2) - channel(other, 2) - brightness);
    double red = 1.1 * (channel(one, 0) - channel(other, 0) - brightness);
    return brightness * brightness + blue * blue + red * red;
  }
}
