package org.puzzlekit.format.print.picture;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.puzzlekit.format.print.pixelart.Pixels;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/** Fills the cells that are darker than a threshold. */
final class BlackAndWhite {
  // Less contrast than this is noise on a plain surface.
  private static final int LEAST_CONTRAST = 12;

  private BlackAndWhite() {}

  static Nonogram of(Pixels cells, OptionalInt chosen) {
    int threshold = chosen.orElseGet(() -> thresholdFor(cells));
    Picture dark =
        Picture.of(
            cells.width(),
            cells.height(),
            (x, y) -> Colors.brightness(cells.at(x, y)) < threshold ? 1 : 0);
    Nonogram puzzle = Nonogram.builder(dark).build();
    // A white logo has nothing but its transparency to show its shape.
    boolean cutOut =
        chosen.isEmpty()
            && puzzle.inksInUse().isEmpty()
            && cells.all().anyMatch(Colors::isTransparent);
    return cutOut
        ? Nonogram.builder(
                Picture.of(
                    cells.width(),
                    cells.height(),
                    (x, y) -> Colors.isTransparent(cells.at(x, y)) ? 0 : 1))
            .build()
        : puzzle;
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
