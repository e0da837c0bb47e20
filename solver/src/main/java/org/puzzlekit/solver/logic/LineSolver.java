package org.puzzlekit.solver.logic;

import org.puzzlekit.solver.budget.Budget;

/** Solves single lines, and remembers recent answers once a search starts to repeat itself. */
public final class LineSolver {
  private static final int SOLVES_BEFORE_CACHING = 4096;
  private static final int MAX_CACHE_WORDS = 1 << 19;

  private final GridLine[] lines;
  private final Budget budget;
  private final ShortLineSolver shortLines = new ShortLineSolver();
  private final LongLineSolver longLines;
  private final int slotWords;

  // A slot holds a tag (the line's number plus one, negated for a contradiction), the question and
  // the answer.
  private long[] cache = {};
  private int slots;
  private long misses;
  private long missesBeforeGrowing;

  public LineSolver(GridLine[] lines, int longestSpan, Budget budget) {
    this.lines = lines;
    this.budget = budget;
    longLines = new LongLineSolver(lines, budget);
    slotWords = 1 + 2 * longestSpan;
    missesBeforeGrowing = SOLVES_BEFORE_CACHING;
  }

  /** As {@link ShortLineSolver#solve}. */
  public boolean solve(int number, long[] state, int offset, long[] out) {
    GridLine line = lines[number];
    if (misses >= missesBeforeGrowing) {
      growCache();
    }
    if (slots == 0) {
      return compute(line, state, offset, out);
    }
    int span = line.span();
    long hash = (number + 1) * 0xC2B2AE3D27D4EB4FL;
    for (int i = 0; i < span; i++) {
      hash = (Long.rotateLeft(hash, 29) ^ state[offset + i]) * 0x9E3779B97F4A7C15L;
    }
    int slot = (int) (((hash >>> 32) * slots) >>> 32) * slotWords;
    long difference = Math.abs(cache[slot]) ^ (number + 1L);
    for (int i = 0; i < span; i++) {
      difference |= cache[slot + 1 + i] ^ state[offset + i];
    }
    if (difference == 0) {
      budget.spend(30 + 5L * span);
      for (int i = 0; i < span; i++) {
        out[i] = cache[slot + 1 + span + i];
      }
      return cache[slot] > 0;
    }
    boolean solvable = compute(line, state, offset, out);
    cache[slot] = solvable ? number + 1 : -(number + 1);
    for (int i = 0; i < span; i++) {
      cache[slot + 1 + i] = state[offset + i];
      cache[slot + 1 + span + i] = out[i];
    }
    return solvable;
  }

  /** Solves a line afresh, and returns the solver that then knows the starts of its blocks. */
  LongLineSolver placeBlocks(GridLine line, long[] state, int offset, long[] out) {
    budget.spend(25L * (line.blocks() + 1) * line.words);
    longLines.solve(line, state, offset, out);
    return longLines;
  }

  private boolean compute(GridLine line, long[] state, int offset, long[] out) {
    misses++;
    if (line.words == 1) {
      budget.spend(60 + 12L * line.blocks());
      return shortLines.solve(line, state, offset, out);
    }
    budget.spend(60 + 25L * (line.blocks() + 1) * line.words);
    return longLines.solve(line, state, offset, out);
  }

  private void growCache() {
    int words = (int) Math.min(MAX_CACHE_WORDS, 2 * misses * slotWords);
    boolean granted = budget.tryReserve((long) (words - cache.length) * Long.BYTES);
    if (granted) {
      cache = new long[words];
      slots = words / slotWords;
    }
    missesBeforeGrowing = granted && words < MAX_CACHE_WORDS ? misses * 4 : Long.MAX_VALUE;
  }
}
