package org.puzzlekit.format.print.picture;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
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
  private static final int FAINTEST_ALPHA = 0x20;
  private static final int OPAQUE = 0xFF000000;
  private static final int EMPTY = -1;
  // It stands in for a white ink, which would not show.
  private static final int PALE = 0xC8C8C8;

  private Inks() {}

  static Nonogram of(
      Pixels source, int width, int height, int count, OptionalInt threshold, boolean onDark) {
    int parts =
        Math.max(1, Math.min(PARTS, Math.min(source.width() / width, source.height() / height)));
    Pixels fine = Scaling.to(source, width * parts, height * parts);
    IntPredicate empty =
        argb ->
            argb >>> 24 < FAINTEST_ALPHA
                || (threshold.isPresent()
                    && onDark != (Colors.brightness(argb) >= threshold.getAsInt()));
    // If nothing says what the background is, one more colour is found for it.
    boolean hasBackground =
        fine.all().filter(empty).count() > (long) fine.width() * fine.height() / 50
            || threshold.isPresent();
    int[] inks =
        Clustering.of(
            fine.all().filter(empty.negate()).map(argb -> argb | OPAQUE).toArray(),
            hasBackground ? count : count + 1);
    int[] nearest =
        fine.all()
            .map(argb -> empty.test(argb) ? EMPTY : Clustering.nearest(argb | OPAQUE, inks))
            .toArray();
    int background = hasBackground ? EMPTY : backgroundAmong(inks, nearest, onDark);
    Arrays.setAll(nearest, i -> nearest[i] == background ? EMPTY : nearest[i]);
    // In a line drawing, hardly a cell would be half covered.
    boolean sparse =
        Arrays.stream(nearest).filter(ink -> ink != EMPTY).count() < nearest.length / 7;
    int needed = Math.max(1, parts * parts / (sparse ? 4 : 2));
    Map<Integer, Integer> numbers = new LinkedHashMap<>();
    int[] cells = new int[width * height];
    for (int cell = 0; cell < cells.length; cell++) {
      int corner = cell / width * parts * fine.width() + cell % width * parts;
      int[] votes = new int[inks.length];
      IntStream.range(0, parts * parts)
          .map(part -> nearest[corner + part / parts * fine.width() + part % parts])
          .filter(ink -> ink != EMPTY)
          .forEach(ink -> votes[ink]++);
      if (Arrays.stream(votes).sum() >= needed) {
        int winner =
            IntStream.range(0, votes.length)
                .reduce((best, other) -> votes[other] > votes[best] ? other : best)
                .orElseThrow();
        cells[cell] = numbers.computeIfAbsent(inks[winner], unused -> numbers.size() + 1);
      }
    }
    List<Swatch> swatches =
        numbers.keySet().stream()
            .map(
                argb ->
                    Swatch.of(
                        new Rgb(
                            Colors.distance(argb, Colors.WHITE) < 20 * 20 ? PALE : argb & ~OPAQUE)))
            .toList();
    return Nonogram.builder(Picture.of(width, height, (x, y) -> cells[y * width + x]))
        .palette(swatches.isEmpty() ? Palette.BLACK_AND_WHITE : Palette.of(Swatch.WHITE, swatches))
        .build();
  }

  /** The lightest or the darkest of the colours that cover a fair part of the picture. */
  private static int backgroundAmong(int[] inks, int[] nearest, boolean onDark) {
    int paper = onDark ? OPAQUE : Colors.WHITE;
    if (inks.length == 1 && Colors.distance(inks[0], paper) > 128 * 128) {
      return EMPTY;
    }
    return IntStream.range(0, inks.length)
        .filter(
            ink ->
                Arrays.stream(nearest).filter(other -> other == ink).count() * 4 * inks.length
                    >= nearest.length)
        .boxed()
        .min(Comparator.comparingDouble(ink -> Colors.distance(inks[ink], paper)))
        .orElse(EMPTY);
  }
}
