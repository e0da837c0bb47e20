package org.puzzlekit.format.print.picture;

import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalInt;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Option;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.format.print.options.PictureOptions;
import org.puzzlekit.format.print.pixelart.PixelArt;
import org.puzzlekit.format.print.pixelart.Pixels;
import org.puzzlekit.model.nonogram.Nonogram;

/**
 * Makes a nonogram of a picture file: pixel for pixel if no option is set, and otherwise by
 * reducing it.
 */
public final class PictureReader {
  private static final int USUAL_SIZE = 30;
  private static final int LARGEST_KEPT_SIZE = 60;
  private static final int MOST_CROPPINGS = 4;

  private final int size;
  private final int inks;
  private final OptionalInt threshold;
  private final boolean onDark;

  private PictureReader(int size, int inks, OptionalInt threshold, boolean onDark) {
    this.onDark = onDark;
    this.size = size;
    this.inks = inks;
    this.threshold = threshold;
  }

  public static Nonogram read(InputStream in, ReadContext context) throws IOException {
    OptionalInt size = numberOf(PictureOptions.SIZE, context);
    OptionalInt inks = numberOf(PictureOptions.COLORS, context);
    OptionalInt threshold = numberOf(PictureOptions.THRESHOLD, context);
    boolean onDark = context.option(PictureOptions.BACKGROUND).equals("dark");
    boolean crops = Boolean.parseBoolean(context.option(PictureOptions.CROP));
    ImageDecoder.Decoded decoded = ImageDecoder.decode(in, context);
    Pixels pixels = crops ? Margins.cropped(decoded.pixels()) : decoded.pixels();
    if (size.isEmpty() && inks.isEmpty() && threshold.isEmpty() && !onDark) {
      if (!decoded.whole()) {
        throw FormatException.unsupported(
            "the picture is too large for pixel art" + PictureOptions.ADVICE, "");
      }
      return PixelArt.toNonogram(pixels, context);
    }
    int own = Math.max(pixels.width(), pixels.height()) / pixels.enlargement();
    PictureReader reader =
        new PictureReader(
            size.orElse(own <= LARGEST_KEPT_SIZE ? own : USUAL_SIZE),
            inks.orElse(1),
            threshold,
            onDark);
    Nonogram puzzle = reader.reduce(pixels);
    // What is too faint or too thin to fill a cell can leave a margin of cells.
    for (int i = 0; crops && i < MOST_CROPPINGS; i++) {
      pixels = Margins.withoutEmptyLinesOf(puzzle, pixels);
      puzzle = reader.reduce(pixels);
    }
    if (puzzle.inksInUse().isEmpty()) {
      throw FormatException.unsupported(
          "no cell of the picture would be filled; if it is not blank, "
              + (onDark ? "lower" : "raise")
              + " the option picture.threshold, which goes from 1 to 255",
          "");
    }
    return puzzle;
  }

  private static OptionalInt numberOf(Option option, Context context) {
    String value = context.option(option);
    return value.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(value));
  }

  private Nonogram reduce(Pixels pixels) {
    double scale = size / (double) Math.max(pixels.width(), pixels.height());
    int width = (int) Math.max(1, Math.round(pixels.width() * scale));
    int height = (int) Math.max(1, Math.round(pixels.height() * scale));
    return inks == 1
        ? BlackAndWhite.of(Scaling.to(pixels, width, height), threshold, onDark)
        : Inks.of(pixels, width, height, inks, threshold, onDark);
  }
}
