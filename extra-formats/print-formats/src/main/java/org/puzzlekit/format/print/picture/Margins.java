package org.puzzlekit.format.print.picture;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.puzzlekit.format.print.pixelart.Pixels;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;

/** Cuts off what surrounds a picture's subject. */
final class Margins {
  private static final double NOISE = 40 * 40;

  private Margins() {}

  /**
   * The margin has the middle one of the four corners' colours. A line with a few specks still
   * belongs to it.
   */
  static Pixels cropped(Pixels pixels) {
    int width = pixels.width();
    int height = pixels.height();
    int margin =
        Stream.of(
                pixels.at(0, 0),
                pixels.at(width - 1, 0),
                pixels.at(0, height - 1),
                pixels.at(width - 1, height - 1))
            .sorted(Comparator.comparingInt(Colors::brightness))
            .toList()
            .get(2);
    IntPredicate differs =
        argb ->
            Colors.isTransparent(argb) != Colors.isTransparent(margin)
                || Colors.distance(argb, margin) > NOISE;
    int[] rows =
        IntStream.range(0, height)
            .filter(
                y ->
                    IntStream.range(0, width).map(x -> pixels.at(x, y)).filter(differs).count()
                        > width / 500)
            .toArray();
    int[] columns =
        IntStream.range(0, width)
            .filter(
                x ->
                    IntStream.range(0, height).map(y -> pixels.at(x, y)).filter(differs).count()
                        > height / 500)
            .toArray();
    return part(pixels, columns, width, rows, height);
  }

  /** The part of the picture that lies between the puzzle's first and last lines with a clue. */
  static Pixels withoutEmptyLinesOf(Nonogram puzzle, Pixels pixels) {
    return part(
        pixels,
        withClues(puzzle.columns()),
        puzzle.width(),
        withClues(puzzle.rows()),
        puzzle.height());
  }

  private static int[] withClues(List<List<Block>> lines) {
    return IntStream.range(0, lines.size()).filter(i -> !lines.get(i).isEmpty()).toArray();
  }

  /**
   * From the first to the last of some columns and rows, in a grid of this size over the picture.
   */
  private static Pixels part(Pixels pixels, int[] columns, long width, int[] rows, long height) {
    if (columns.length == 0 || rows.length == 0) {
      return pixels;
    }
    int left = (int) (columns[0] * (long) pixels.width() / width);
    int top = (int) (rows[0] * (long) pixels.height() / height);
    int right = (int) ((columns[columns.length - 1] + 1L) * pixels.width() / width);
    int bottom = (int) ((rows[rows.length - 1] + 1L) * pixels.height() / height);
    return Pixels.of(
        Math.max(1, right - left),
        Math.max(1, bottom - top),
        (x, y) -> pixels.at(left + x, top + y));
  }
}
