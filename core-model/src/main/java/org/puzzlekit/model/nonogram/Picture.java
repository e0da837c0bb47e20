package org.puzzlekit.model.nonogram;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** A filled-in nonogram grid: a {@link Palette} index for each cell, 0 being the background. */
public final class Picture {
  private final int width;
  private final int height;
  private final byte[] cells;

  private Picture(int width, int height, byte[] cells) {
    this.width = width;
    this.height = height;
    this.cells = cells;
  }

  /** Asks {@code colorAt} for each (x, y), row by row from (0, 0) at the top left. */
  public static Picture of(int width, int height, IntBinaryOperator colorAt) {
    checkArgument(width > 0 && height > 0, "a picture cannot be %sx%s", width, height);
    byte[] cells = new byte[Math.multiplyExact(width, height)];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int color = colorAt.applyAsInt(x, y);
        checkArgument(color >= 0 && color <= Palette.MAX_INKS, "no cell can have colour %s", color);
        cells[y * width + x] = (byte) color;
      }
    }
    return new Picture(width, height, cells);
  }

  /** Reads rows of equal length: {@code .} is background, {@code #} ink 1, a digit that index. */
  public static Picture of(String... rows) {
    checkArgument(
        Arrays.stream(rows).mapToInt(String::length).distinct().count() == 1,
        "a picture needs rows of one length");
    return of(
        rows[0].length(),
        rows.length,
        (x, y) ->
            switch (rows[y].charAt(x)) {
              case '.' -> 0;
              case '#' -> 1;
              default -> Character.digit(rows[y].charAt(x), 10);
            });
  }

  /** The number of columns. */
  public int width() {
    return width;
  }

  /** The number of rows. */
  public int height() {
    return height;
  }

  /** The palette index at column {@code x} and row {@code y}, both from 0. */
  public int color(int x, int y) {
    return Byte.toUnsignedInt(
        cells[Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width)]);
  }

  /** The clue that describes row {@code y}, from 0. */
  public List<Block> rowClue(int y) {
    return clue(Objects.checkIndex(y, height) * width, 1, width);
  }

  /** The clue that describes column {@code x}, from 0. */
  public List<Block> columnClue(int x) {
    return clue(Objects.checkIndex(x, width), width, height);
  }

  private List<Block> clue(int first, int step, int count) {
    List<Block> blocks = new ArrayList<>();
    int start = 0;
    while (start < count) {
      byte color = cells[first + start * step];
      int end = start + 1;
      while (end < count && cells[first + end * step] == color) {
        end++;
      }
      if (color != 0) {
        blocks.add(Block.of(end - start, Byte.toUnsignedInt(color)));
      }
      start = end;
    }
    return List.copyOf(blocks);
  }

  int highestColor() {
    int highest = 0;
    for (byte cell : cells) {
      highest = Math.max(highest, Byte.toUnsignedInt(cell));
    }
    return highest;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Picture that && width == that.width && Arrays.equals(cells, that.cells);
  }

  @Override
  public int hashCode() {
    return 31 * width + Arrays.hashCode(cells);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        text.append(".#23456789*".charAt(Math.min(color(x, y), 10)));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
