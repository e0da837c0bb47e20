package org.puzzlekit.format.print.picture;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.puzzlekit.format.print.pixelart.Pixels;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.model.nonogram.Swatch;

/** Reduces a picture to a few inks on an empty background. */
final class Inks {
  // Each cell is judged by this many parts a side, so that an edge does not become a colour of its
  // own.
  private static final int PARTS = 4;

  private Inks() {}

  static Nonogram of(Pixels source, int width, int height, int count, OptionalInt threshold) {
    int parts =
        Math.max(1, Math.min(PARTS, Math.min(source.width() / width, source.height() / height)));
    Pixels fine = Scaling.to(source, width * parts, height * parts);
    IntPredicate empty =
        argb -> Colors.isTransparent(argb) || Colors.brightness(argb) >= threshold.orElse(256);
    // If nothing says what the background is, the lightest of one more colour becomes it.
    boolean hasBackground =
        fine.all().filter(empty).count() > (long) fine.width() * fine.height() / 50
            || threshold.isPresent();
    int[] inks =
        Clustering.of(
            fine.all().filter(empty.negate()).map(argb -> argb | 0xFF000000).toArray(),
            hasBackground ? count : count + 1);
    int lightest = hasBackground || inks.length == 0 ? -1 : Clustering.nearest(Colors.WHITE, inks);
    Map<Integer, Integer> numbers = new LinkedHashMap<>();
    int[] cells = new int[width * height];
    for (int cell = 0; cell < cells.length; cell++) {
      int[] votes = new int[inks.length + 1];
      for (int part = 0; part < parts * parts; part++) {
        int argb =
            fine.at(cell % width * parts + part % parts, cell / width * parts + part / parts);
        int ink = empty.test(argb) ? lightest : Clustering.nearest(argb | 0xFF000000, inks);
        votes[ink == lightest ? inks.length : ink]++;
      }
      int winner =
          IntStream.range(0, votes.length)
              .reduce((best, other) -> votes[other] > votes[best] ? other : best)
              .orElseThrow();
      cells[cell] =
          winner == inks.length
              ? 0
              : numbers.computeIfAbsent(inks[winner], unused -> numbers.size() + 1);
    }
    List<Swatch> swatches =
        numbers.keySet().stream().map(argb -> Swatch.of(new Rgb(argb & 0xFFFFFF))).toList();
    return Nonogram.builder(Picture.of(width, height, (x, y) -> cells[y * width + x]))
        .palette(
            swatches.isEmpty()
                ? Palette.BLACK_AND_WHITE
                : Palette.of(backgroundFor(numbers.keySet()), swatches))
        .build();
  }

  /** A white ink, as on a transparent picture, would not show on white. */
  private static Swatch backgroundFor(Set<Integer> inks) {
    boolean hasWhite =
        inks.stream().anyMatch(argb -> Colors.distance(argb, Colors.WHITE) < 20 * 20);
    return hasWhite ? Swatch.of(new Rgb(0xB8C4D0)) : Swatch.WHITE;
  }
}
