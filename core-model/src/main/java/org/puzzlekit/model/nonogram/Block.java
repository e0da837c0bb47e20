package org.puzzlekit.model.nonogram;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;

/**
 * A run of filled cells in a clue.
 *
 * @param length the number of cells, at least 1
 * @param color the index into the {@link Palette}, from 1
 */
public record Block(int length, int color) {
  /** Rejects an empty block and the background colour. */
  public Block {
    checkArgument(length > 0, "a block needs at least one cell, not %s", length);
    checkArgument(color > 0 && color <= Palette.MAX_INKS, "no block can have colour %s", color);
  }

  /** A black-and-white clue with these lengths; no lengths give the clue of an empty line. */
  public static List<Block> line(int... lengths) {
    return Arrays.stream(lengths).mapToObj(length -> new Block(length, 1)).toList();
  }
}
