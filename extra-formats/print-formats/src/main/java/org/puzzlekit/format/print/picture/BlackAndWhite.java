package org.puzzlekit.format.print.picture;

import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.puzzlekit.format.print.pixelart.Pixels;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/** Fills the cells that are darker than a threshold, or on a dark background those that are not. */
final class BlackAndWhite {
  // Less contrast than this is noise on a plain surface.
  private static final int LEAST_CONTRAST = 3;

  private static final int NEARLY_WHITE = 235;

  private BlackAndWhite() {}

  static Nonogram of(Pixels cells, OptionalInt chosen, boolean onDark) {
    int threshold = chosen.orElseGet(() -> thresholdFor(cells));
    // A white logo has nothing but its transparency to show its shape.
    boolean cutOut =
        chosen.isEmpty()
            && cells.all().anyMatch(Colors::isTransparent)
            && cells.all().allMatch(argb -> Colors.brightness(argb | 0xFF000000) >= NEARLY_WHITE);
    IntPredicate filled =
        argb -> cutOut ? !Colors.isTransparent(argb) : isFilled(argb, threshold, onDark);
    return Nonogram.builder(
            Picture.of(
                cells.width(), cells.height(), (x, y) -> filled.test(cells.at(x, y)) ? 1 : 0))
        .build();
  }

  private static boolean isFilled(int argb, int threshold, boolean onDark) {
    return onDark
        ? !Colors.isTransparent(argb) && Colors.brightness(argb) >= threshold
        : Colors.brightness(argb) < threshold;
  }

  /** Otsu's method: the split that leaves the dark and the light cells as far apart as can be. */
  private static int thresholdFor(Pixels cells) {
    long[] counts = new long[256];
    cells.all().forEach(argb -> counts[Colors.brightness(argb)]++);
    double total = (double) cells.width() * cells.height();
    double sum = IntStream.range(0, 256).mapToDouble(level -> (double) level * counts[level]).sum();
    double dark = 0;
    double darkSum = 0;
    double best = 0;
    int threshold = 128;
    for (int level = 0; level < 255; level++) {
      dark += counts[level];
      darkSum += (double) level * counts[level];
      double contrast =
          dark == 0 || dark == total ? 0 : (sum - darkSum) / (total - dark) - darkSum / dark;
      double spread = dark * (total - dark) * contrast * contrast;
      if (contrast >= LEAST_CONTRAST && spread > best) {
        best = spread;
        threshold = level + 1;
      }
    }
    return threshold;
  }
}
