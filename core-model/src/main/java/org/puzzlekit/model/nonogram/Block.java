package org.puzzlekit.model.nonogram;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run of filled cells in a clue.
 *
 * @param length the number of cells, at least 1
 * @param color the index into the {@link Palette}, from 1
 */
public record Block(int length, int color) {
  private static final int SHARED_COLORS = 32;
  private static final int SHARED_LENGTHS = 32;
  private static final @Nullable Block[] SHARED = new Block[SHARED_COLORS * SHARED_LENGTHS];

  /** Rejects an empty block and the background colour. */
  public Block {
    checkArgument(length > 0, "a block needs at least one cell, not %s", length);
    checkArgument(color > 0 && color <= Palette.MAX_INKS, "no block can have colour %s", color);
  }

  /** As the constructor, but common blocks are shared: a large puzzle has millions of them. */
  public static Block of(int length, int color) {
    if (length < 1 || length > SHARED_LENGTHS || color < 1 || color > SHARED_COLORS) {
      return new Block(length, color);
    }
    int index = (color - 1) * SHARED_LENGTHS + length - 1;
    Block block = SHARED[index];
    if (block == null) {
      block = new Block(length, color);
      SHARED[index] = block;
    }
    return block;
  }

  /** A black-and-white clue with these lengths; no lengths give the clue of an empty line. */
  public static List<Block> line(int... lengths) {
    return Arrays.stream(lengths).mapToObj(length -> of(length, 1)).toList();
  }
}
