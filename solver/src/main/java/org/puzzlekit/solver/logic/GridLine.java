package org.puzzlekit.solver.logic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Palette;

/**
 * A row or column whose clue fits its length. Its cells' candidates are kept as one bit set, or
 * plane, for each colour that the line can hold; plane 0 is the background.
 */
public final class GridLine {
  public final int size;

  /** Words in a plane, with room for the boundary after the last cell. */
  public final int words;

  public final int[] lengths;

  /** The plane of each block. */
  public final int[] planes;

  /** The palette index of each plane. */
  public final int[] colors;

  /** Has planes for the colours of the clue. */
  public GridLine(List<Block> clue, int size) {
    this(clue, size, 0);
  }

  /**
   * Has planes for this many inks whether or not the clue uses them, so that its layout survives a
   * change of clue.
   */
  GridLine(List<Block> clue, int size, int fixedInks) {
    this.size = size;
    words = size / Long.SIZE + 1;
    lengths = new int[clue.size()];
    planes = new int[clue.size()];
    int[] found = new int[Math.max(fixedInks, Math.min(clue.size(), Palette.MAX_INKS)) + 1];
    int count = 1 + fixedInks;
    Arrays.setAll(found, plane -> plane);
    for (int block = 0; block < lengths.length; block++) {
      int color = clue.get(block).color();
      int plane = 1;
      while (plane < count && found[plane] != color) {
        plane++;
      }
      found[plane] = color;
      count = Math.max(count, plane + 1);
      lengths[block] = clue.get(block).length();
      planes[block] = plane;
    }
    colors = Arrays.copyOf(found, count);
  }

  public int blocks() {
    return lengths.length;
  }

  public int color(int block) {
    return colors[planes[block]];
  }

  /** The background cells that must follow a block: 1 before another of its colour, else 0. */
  int gapAfter(int block) {
    return block + 1 < planes.length && planes[block] == planes[block + 1] ? 1 : 0;
  }

  /** The least distance from the start of a block to the start of the next. */
  public int stride(int block) {
    return lengths[block] + gapAfter(block);
  }

  public boolean hasClue(List<Block> clue) {
    return clue.size() == blocks()
        && IntStream.range(0, blocks())
            .allMatch(i -> clue.get(i).length() == lengths[i] && clue.get(i).color() == color(i));
  }

  /** The words that all planes take together. */
  public int span() {
    return colors.length * words;
  }
}
