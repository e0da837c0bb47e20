package org.puzzlekit.format.print.pixelart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.format.print.options.PictureOptions;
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
  // Hardly any nonogram is larger, and in one that is, the blocks are no longer than this on
  // average.
  private static final int LARGEST_USUAL_SIDE = 200;
  private static final int LONGEST_USUAL_RUN = 8;

  private PixelArt() {}

  public static Nonogram toNonogram(Pixels image, ReadContext context) throws FormatException {
    Map<Integer, Integer> inks = new LinkedHashMap<>();
    int background = backgroundOf(image);
    Pixels pixels =
        Pixels.of(
            image.width(),
            image.height(),
            (x, y) -> {
              int rgb = rgbOf(image.at(x, y));
              return rgb == WHITE || rgb == background || inks.size() > MAX_INKS
                  ? 0
                  : inks.computeIfAbsent(rgb, unused -> inks.size() + 1);
            });
    if (inks.size() > MAX_INKS) {
      throw notPixelArt(
          "has more than "
              + MAX_INKS
              + " colours, so it is a photograph or smoothed rather than pixel art");
    } else if (inks.isEmpty()) {
      throw FormatException.unsupported(
          "the picture is blank: every pixel is white or transparent", "");
    }
    int scale = pixels.enlargement();
    int width = pixels.width() / scale;
    int height = pixels.height() / scale;
    context.checkSize(width, height, "");
    if (width * height > MAX_CELLS) {
      throw notPixelArt(
          "would make "
              + width
              + "x"
              + height
              + " cells, and pixel art may have as many as 512x512");
    }
    List<Swatch> swatches = inks.keySet().stream().map(rgb -> Swatch.of(new Rgb(rgb))).toList();
    Nonogram puzzle =
        Nonogram.builder(Picture.of(width, height, (x, y) -> pixels.at(x * scale, y * scale)))
            .palette(Palette.of(Swatch.WHITE, swatches))
            .build();
    if (isDrawing(puzzle)) {
      throw notPixelArt(
          "would make "
              + width
              + "x"
              + height
              + " cells, so it seems to be a drawing rather than pixel art");
    }
    if (scale > 1) {
      context.note(
          "dialect",
          "the picture is enlarged: " + scale + "x" + scale + " pixels make one cell",
          "");
    }
    if (background != WHITE) {
      context.note(
          "dialect",
          "the nearly white colour " + new Rgb(background) + " is taken for the background",
          "");
    }
    return puzzle;
  }

  private static int rgbOf(int argb) {
    return argb >>> 24 < 0x80 ? WHITE : argb & WHITE;
  }

  /** The commonest of white and the colours that look like it. A rarer one is an ink on purpose. */
  private static int backgroundOf(Pixels image) {
    Map<Integer, Long> counts = new TreeMap<>(Map.of(WHITE, 0L));
    image
        .all()
        .map(PixelArt::rgbOf)
        .filter(rgb -> (rgb & 0xF8F8F8) == 0xF8F8F8)
        .forEach(rgb -> counts.merge(rgb, 1L, Long::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .orElseThrow()
        .getKey();
  }

  private static boolean isDrawing(Nonogram puzzle) {
    long edges = 2 * puzzle.rows().stream().mapToLong(List::size).sum();
    return Math.max(puzzle.width(), puzzle.height()) > LARGEST_USUAL_SIDE
        && Math.min(puzzle.width(), puzzle.height()) > LARGEST_USUAL_SIDE / 4
        && (long) puzzle.width() * puzzle.height() > LONGEST_USUAL_RUN * edges;
  }

  private static FormatException notPixelArt(String reason) {
    return FormatException.unsupported("the picture " + reason + PictureOptions.ADVICE, "");
  }
}
