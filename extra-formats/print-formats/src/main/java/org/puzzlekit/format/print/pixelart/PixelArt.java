package org.puzzlekit.format.print.pixelart;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.model.nonogram.Swatch;

/** Makes a nonogram of a picture: one cell a pixel, once any whole-number enlargement is undone. */
public final class PixelArt {
  // A greyscale photograph has at most 256 shades, so the model's own bound would let it pass.
  private static final int MAX_INKS = 32;
  private static final int MAX_CELLS = 512 * 512;
  private static final int WHITE = 0xFFFFFF;

  private PixelArt() {}

  public static Nonogram toNonogram(BufferedImage image, ReadContext context)
      throws FormatException {
    Map<Integer, Integer> inks = new LinkedHashMap<>();
    Picture pixels = index(image, inks);
    int scale = enlargement(pixels);
    int width = pixels.width() / scale;
    int height = pixels.height() / scale;
    context.checkSize(width, height, "");
    if (width * height > MAX_CELLS) {
      throw FormatException.unsupported(
          "the picture would make "
              + width
              + "x"
              + height
              + " cells; pixel art may have as many as 512x512",
          "");
    }
    if (scale > 1) {
      context.note(
          "dialect",
          "the picture is enlarged: " + scale + "x" + scale + " pixels make one cell",
          "");
    }
    List<Swatch> swatches = inks.keySet().stream().map(rgb -> Swatch.of(new Rgb(rgb))).toList();
    return Nonogram.builder(Picture.of(width, height, (x, y) -> pixels.color(x * scale, y * scale)))
        .palette(Palette.of(Swatch.WHITE, swatches))
        .build();
  }

  /** Numbers the colours in order of appearance, collecting them in {@code inks}. */
  private static Picture index(BufferedImage image, Map<Integer, Integer> inks)
      throws FormatException {
    int width = image.getWidth();
    byte[] colors = new byte[width * image.getHeight()];
    for (int y = 0; y < image.getHeight(); y++) {
      int[] row = row(image, y);
      for (int x = 0; x < width; x++) {
        int rgb = row[x] & WHITE;
        if (row[x] >>> 24 >= 0x80 && rgb != WHITE) {
          colors[y * width + x] = inks.computeIfAbsent(rgb, unused -> inks.size() + 1).byteValue();
        }
        if (inks.size() > MAX_INKS) {
          throw FormatException.unsupported(
              "the picture has more than "
                  + MAX_INKS
                  + " colours, so it is a photograph or smoothed rather than pixel art",
              "");
        }
      }
    }
    if (inks.isEmpty()) {
      throw FormatException.unsupported(
          "the picture is blank: every pixel is white or transparent", "");
    }
    return Picture.of(width, image.getHeight(), (x, y) -> colors[y * width + x]);
  }

  /** A row as ARGB. Samples are read directly, since getRGB brightens greys. */
  private static int[] row(BufferedImage image, int y) {
    int width = image.getWidth();
    if (image.getColorModel() instanceof IndexColorModel) {
      return image.getRGB(0, y, width, 1, null, 0, width);
    }
    int bands = image.getRaster().getNumBands();
    int shift = image.getSampleModel().getSampleSize(0) - 8;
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

  /** The side of the largest squares of one colour that tile the picture; 1 if it is all one. */
  private static int enlargement(Picture pixels) {
    int scale = gcd(pixels.width(), pixels.height());
    boolean varied = false;
    for (int y = 0; y < pixels.height() && scale > 1; y++) {
      for (int x = 0; x < pixels.width(); x++) {
        int color = pixels.color(x, y);
        if (x > 0 && color != pixels.color(x - 1, y)) {
          scale = gcd(scale, x);
        }
        if (y > 0 && color != pixels.color(x, y - 1)) {
          scale = gcd(scale, y);
        }
        varied |= color != pixels.color(0, 0);
      }
    }
    return varied ? scale : 1;
  }

  private static int gcd(int a, int b) {
    return b % a == 0 ? a : BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).intValue();
  }
}
