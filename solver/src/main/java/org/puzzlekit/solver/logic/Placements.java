package org.puzzlekit.solver.logic;

import java.util.stream.IntStream;

/**
 * Where line logic lets each block of a line start, at one moment. Each block has a run of entries,
 * one for each position from its first start to its last.
 */
public final class Placements {
  public final GridLine line;

  /** The positions of the cells that have several candidates. */
  public final int[] openCells;

  private final int[] firsts;
  private final int[] firstEntries;
  private final boolean[] possible;
  private final boolean[] blanks;

  /** Reads a line of a propagated board. */
  public Placements(CandidateGrid board, int number) {
    line = board.lines[number];
    LongLineSolver solver = board.placeBlocks(number);
    firsts = new int[line.blocks()];
    firstEntries = new int[line.blocks() + 1];
    for (int block = 0; block < firsts.length; block++) {
      firsts[block] = solver.firstStart(block);
      firstEntries[block + 1] = firstEntries[block] + solver.lastStart(block) - firsts[block] + 1;
    }
    possible = new boolean[entries()];
    for (int block = 0; block < firsts.length; block++) {
      for (int start = first(block); start <= last(block); start++) {
        possible[entry(block, start)] = solver.canStart(block, start);
      }
    }
    blanks = new boolean[line.size];
    for (int i = 0; i < line.size; i++) {
      blanks[i] = board.allows(number, i, 0);
    }
    openCells = IntStream.range(0, line.size).filter(i -> board.isOpen(number, i)).toArray();
  }

  /** The entries that all lines of a board would have, found without allocating them. */
  public static long countEntries(CandidateGrid board) {
    long entries = 0;
    for (int number = 0; number < board.lines.length; number++) {
      LongLineSolver solver = board.placeBlocks(number);
      for (int block = 0; block < board.lines[number].blocks(); block++) {
        entries += solver.lastStart(block) - solver.firstStart(block) + 1;
      }
    }
    return entries;
  }

  public int entries() {
    return firstEntries[firsts.length];
  }

  public int firstEntry(int block) {
    return firstEntries[block];
  }

  public int entry(int block, int start) {
    return firstEntries[block] + start - firsts[block];
  }

  public int first(int block) {
    return firsts[block];
  }

  public int last(int block) {
    return firsts[block] + firstEntries[block + 1] - firstEntries[block] - 1;
  }

  public boolean isPossible(int entry) {
    return possible[entry];
  }

  public boolean mayBeBlank(int position) {
    return blanks[position];
  }
}
