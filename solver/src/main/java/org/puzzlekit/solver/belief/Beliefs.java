package org.puzzlekit.solver.belief;

import java.util.Arrays;
import java.util.Random;
import org.puzzlekit.solver.budget.Budget;
import org.puzzlekit.solver.logic.CandidateGrid;
import org.puzzlekit.solver.logic.GridLine;
import org.puzzlekit.solver.logic.Placements;

/**
 * Estimates how likely each colour of each open cell is, by belief propagation: rows and columns
 * tell each other in turn what their own clue makes of the other's opinion. All values are {@link
 * Logs logarithms}. The estimates only ever guide a search.
 */
final class Beliefs {
  // No opinion becomes so firm that a line cannot overturn it.
  private static final int LOWEST_MESSAGE = -25 * Logarithms.BIT;
  private static final int LOWEST_BIAS = -8 * Logarithms.BIT;
  private static final int MOST_NOISE = Logarithms.BIT / 10;
  private static final int FULL_SUPPORT = 1 << 16;

  private final CandidateGrid board;
  private final Budget budget;
  private final float damping;
  private final Placements[] lines;
  private final LineOdds odds;
  private final int colors;
  private final int[] opinion;

  // By cell and colour. Noise breaks ties; support, no logarithm, sums the beliefs of all sweeps.
  private final int[] fromRows;
  private final int[] fromColumns;
  private final int[] bias;
  private final int[] noise;
  private final int[] support;

  /** Starts with no opinion. Each update keeps the part {@code damping} of the opinion before. */
  Beliefs(CandidateGrid board, float damping, Random random, Budget budget) {
    this.board = board;
    this.budget = budget;
    this.damping = damping;
    lines = new Placements[board.lines.length];
    for (int number = 0; number < lines.length; number++) {
      lines[number] = new Placements(board, number);
      budget.spend(cost(lines[number]));
    }
    odds = new LineOdds(lines);
    colors = board.paletteSize;
    opinion = new int[colors];
    fromRows = new int[budget.arrayLength((long) board.width * board.height * colors)];
    fromColumns = new int[fromRows.length];
    bias = new int[fromRows.length];
    noise = new int[fromRows.length];
    support = new int[fromRows.length];
    for (int i = 0; i < noise.length; i++) {
      noise[i] = random.nextInt(MOST_NOISE);
      budget.spend(10);
    }
  }

  /** A generous estimate of the heap that beliefs about this board, and a repair, need. */
  static long estimateBytes(CandidateGrid board) {
    long side = Math.max(board.width, board.height) + 1L;
    long entries = Placements.countEntries(board);
    long oddsTables = 16 * side * board.paletteSize + 24 * Math.min(entries, side * side / 4);
    return (long) board.width * board.height * (48 + 20L * board.paletteSize)
        + entries
        + oddsTables;
  }

  /**
   * Updates every line, then biases each cell by a share of its belief. A negative share keeps
   * opinions soft; a share near 1 freezes them.
   */
  void sweep(float share) {
    for (int number = 0; number < lines.length; number++) {
      if (lines[number].openCells.length > 0) {
        update(number);
        budget.spend(cost(lines[number]));
      }
    }
    for (int y = 0; y < board.height; y++) {
      reinforce(y, share);
      budget.spend(5L * lines[y].openCells.length * lines[y].line.colors.length);
    }
  }

  private static long cost(Placements placements) {
    GridLine line = placements.line;
    return 8L * placements.entries()
        + 30L * line.blocks()
        + (2L * line.size + 10L * placements.openCells.length) * line.colors.length;
  }

  private void update(int number) {
    Placements placements = lines[number];
    int[] lineColors = placements.line.colors;
    boolean isRow = number < board.height;
    int[] incoming = isRow ? fromColumns : fromRows;
    int[] outgoing = isRow ? fromRows : fromColumns;
    int origin = (isRow ? number * board.width : number - board.height) * colors;
    int step = isRow ? colors : colors * board.width;
    int stride = placements.line.size + 1;
    int[] weights = odds.weights;
    Arrays.fill(weights, 0, stride * lineColors.length, 0);
    for (int plane = 1; plane < lineColors.length; plane++) {
      for (int i : placements.openCells) {
        int cell = origin + i * step;
        int index = cell + lineColors[plane];
        weights[plane * stride + i] = incoming[index] + bias[index] - incoming[cell] - bias[cell];
      }
    }
    if (!odds.compute(placements)) {
      return;
    }
    for (int i : placements.openCells) {
      int best = Integer.MIN_VALUE;
      for (int plane = 0; plane < lineColors.length; plane++) {
        opinion[plane] =
            Logarithms.of(odds.chances[plane * stride + i]) - weights[plane * stride + i];
        best = Math.max(best, opinion[plane]);
      }
      for (int plane = 0; plane < lineColors.length; plane++) {
        int index = origin + i * step + lineColors[plane];
        int message = Math.max(LOWEST_MESSAGE, opinion[plane] - best);
        outgoing[index] =
            Logarithms.of(
                damping * Logarithms.power(outgoing[index])
                    + (1 - damping) * Logarithms.power(message));
      }
    }
  }

  private void reinforce(int y, float share) {
    int[] rowColors = lines[y].line.colors;
    for (int x : lines[y].openCells) {
      int cell = (y * board.width + x) * colors;
      int best = Integer.MIN_VALUE;
      for (int color : rowColors) {
        best = Math.max(best, belief(cell + color));
      }
      for (int color : rowColors) {
        int belief = belief(cell + color) - best;
        support[cell + color] += (int) (FULL_SUPPORT * Logarithms.power(belief));
        bias[cell + color] = Math.max(LOWEST_BIAS, (int) (share * belief)) + noise[cell + color];
      }
    }
  }

  private int belief(int index) {
    return fromRows[index] + fromColumns[index] + bias[index];
  }

  /** The likeliest of the colours that the board allows the cell. */
  int likeliest(int x, int y) {
    int cell = (y * board.width + x) * colors;
    int best = -1;
    for (int color : board.lines[y].colors) {
      if (board.allows(y, x, color) && (best < 0 || belief(cell + color) > belief(cell + best))) {
        best = color;
      }
    }
    budget.spend(5L * colors);
    return best;
  }

  /** How much more support the best of an open cell's other colours has had; often negative. */
  int doubt(int x, int y, int color) {
    int cell = (y * board.width + x) * colors;
    int rival = Integer.MIN_VALUE;
    for (int other : board.lines[y].colors) {
      if (other != color && board.allows(y, x, other)) {
        rival = Math.max(rival, support[cell + other]);
      }
    }
    budget.spend(5L * colors);
    return rival - support[cell + color];
  }
}
