package org.puzzlekit.format.print.pixelart;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A picture as ARGB colours. */
public final class Pixels {
  private final int width;
  private final int height;
  private final int[] argb;

  private Pixels(int width, int height) {
    this.width = width;
    this.height = height;
    argb = new int[width * height];
  }

  public static Pixels of(int width, int height, IntBinaryOperator colorAt) {
    Pixels pixels = new Pixels(width, height);
    Arrays.setAll(pixels.argb, i -> colorAt.applyAsInt(i % width, i / width));
    return pixels;
  }

  public static Pixels of(BufferedImage image) {
    Pixels pixels = new Pixels(image.getWidth(), image.getHeight());
    for (int y = 0; y < pixels.height; y++) {
      System.arraycopy(row(image, y), 0, pixels.argb, y * pixels.width, pixels.width);
    }
    return pixels;
  }

  /**
   * Grey and 16-bit samples are read directly, since getRGB brightens the first and rounds the
   * second.
   */
  private static int[] row(BufferedImage image, int y) {
    int width = image.getWidth();
    int bands = image.getRaster().getNumBands();
    int shift = image.getSampleModel().getSampleSize(0) - 8;
    if (image.getColorModel() instanceof IndexColorModel
        || shift < 0
        || (bands >= 3 && shift == 0)) {
      return image.getRGB(0, y, width, 1, null, 0, width);
    }
    int step = bands < 3 ? 0 : 1;
    int[] samples = image.getRaster().getPixels(0, y, width, 1, (int[]) null);
    int[] row = new int[width];
    for (int x = 0; x < width; x++) {
      int first = x * bands;
      row[x] = bands % 2 == 0 ? samples[first + bands - 1] >> shift : 0xFF;
      for (int channel = 0; channel < 3; channel++) {
        row[x] = (row[x] << 8) | (samples[first + channel * step] >> shift);
      }
    }
    return row;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public int at(int x, int y) {
    return argb[y * width + x];
  }

  public IntStream all() {
    return Arrays.stream(argb);
  }

  /** The side of the largest squares of one colour that tile the picture; 1 if it is all one. */
  public int enlargement() {
    int scale = gcd(width, height);
    boolean varied = false;
    for (int y = 0; y < height && scale > 1; y++) {
      for (int x = 0; x < width; x++) {
        if (x > 0 && at(x, y) != at(x - 1, y)) {
          scale = gcd(scale, x);
        }
        if (y > 0 && at(x, y) != at(x, y - 1)) {
          scale = gcd(scale, y);
        }
        varied |= at(x, y) != at(0, 0);
      }
    }
    return varied ? scale : 1;
  }

  private static int gcd(int a, int b) {
    return b % a == 0 ? a : BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).intValue();
  }
}
