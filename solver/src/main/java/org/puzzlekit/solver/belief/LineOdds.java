package org.puzzlekit.solver.belief;

import java.util.Arrays;
import org.puzzlekit.solver.logic.GridLine;
import org.puzzlekit.solver.logic.Placements;

/**
 * Given a weight for each colour of each cell of a line, finds how likely each colour is when a
 * placement of the clue is drawn in proportion to the product of its cells' weights.
 */
public final class LineOdds {
  // Keeps products of three table entries within the range of a double.
  private static final int LOWEST_WEIGHT = -250 * Logarithms.BIT;

  /** Input, by plane and position: the logarithm of each weight, the background's being 0. */
  public final int[] weights;

  /** Output, by plane and position. */
  public final double[] chances;

  private final int[] weightSums;
  private final double[] blockWeights;
  private final double[] forward;
  private final double[] backward;

  /** Makes room for the largest of these lines. */
  public LineOdds(Placements[] lines) {
    int cells = 0;
    int entries = 0;
    for (Placements placements : lines) {
      cells = Math.max(cells, (placements.line.size + 1) * placements.line.colors.length);
      entries = Math.max(entries, placements.entries());
    }
    weights = new int[cells];
    weightSums = new int[cells];
    chances = new double[cells];
    blockWeights = new double[entries];
    forward = new double[entries];
    backward = new double[entries];
  }

  /** Fills in {@link #chances}; false if the numbers left the range of a double. */
  public boolean compute(Placements placements) {
    GridLine line = placements.line;
    int stride = line.size + 1;
    for (int plane = stride; plane < stride * line.colors.length; plane += stride) {
      int sum = 0;
      for (int i = plane; i < plane + stride; i++) {
        weightSums[i] = sum;
        sum += weights[i];
      }
    }
    double scale = 1;
    for (int block = 0; block < line.blocks(); block++) {
      weigh(placements, block);
      scale = 1 / sweepForward(placements, block, scale);
    }
    Arrays.fill(chances, 0, stride * line.colors.length, 0);
    scale = 1;
    for (int block = line.blocks() - 1; block >= 0; block--) {
      scale = 1 / sweepBackward(placements, block, scale);
      if (!addChances(placements, block)) {
        return false;
      }
    }
    Arrays.fill(chances, 0, stride, 1);
    for (int plane = stride; plane < stride * line.colors.length; plane += stride) {
      double sum = 0;
      for (int i = 0; i < line.size; i++) {
        sum += chances[plane + i];
        chances[plane + i] = sum;
        chances[i] -= sum;
      }
    }
    return true;
  }

  /** The weight of the cells under a block at each start, relative to its best start. */
  private void weigh(Placements placements, int block) {
    GridLine line = placements.line;
    int from = placements.firstEntry(block);
    int to = placements.firstEntry(block + 1);
    int head = line.planes[block] * (line.size + 1) + placements.first(block) - from;
    int tail = head + line.lengths[block];
    int best = weightSums[tail + from] - weightSums[head + from];
    for (int entry = from; entry < to; entry++) {
      if (placements.isPossible(entry)) {
        best = Math.max(best, weightSums[tail + entry] - weightSums[head + entry]);
      }
    }
    for (int entry = from; entry < to; entry++) {
      int weight = weightSums[tail + entry] - weightSums[head + entry] - best;
      blockWeights[entry] =
          placements.isPossible(entry) ? Logarithms.power(Math.max(LOWEST_WEIGHT, weight)) : 0;
    }
  }

  /** Weighs all ways to place this block and those before it, by its start; returns their sum. */
  private double sweepForward(Placements placements, int block, double scale) {
    int from = placements.firstEntry(block);
    int to = placements.firstEntry(block + 1);
    double total = 0;
    if (block == 0) {
      for (int entry = from; entry < to; entry++) {
        forward[entry] = blockWeights[entry];
        total += forward[entry];
      }
      return total;
    }
    int earliest = placements.first(block - 1) + placements.line.stride(block - 1);
    int toPosition = placements.first(block) - from;
    int source = placements.firstEntry(block - 1);
    double sum = 0;
    for (int entry = earliest - toPosition; entry < to; entry++, source++) {
      if (!placements.mayBeBlank(entry + toPosition - 1)) {
        sum = 0;
      }
      if (source < from) {
        sum += forward[source] * scale;
      }
      if (entry >= from) {
        forward[entry] = sum * blockWeights[entry];
        total += forward[entry];
      }
    }
    return total;
  }

  /** Weighs all ways to place the blocks after this one, by its start; returns a common factor. */
  private double sweepBackward(Placements placements, int block, double scale) {
    GridLine line = placements.line;
    int from = placements.firstEntry(block);
    int to = placements.firstEntry(block + 1);
    double total = 0;
    if (block == line.blocks() - 1) {
      Arrays.fill(backward, from, to, 1);
      return 1;
    }
    int latest = placements.last(block + 1) - line.stride(block);
    int toPosition = placements.first(block) - from;
    int source = placements.firstEntry(block + 2) - 1;
    double sum = 0;
    for (int entry = latest - toPosition; entry >= from; entry--, source--) {
      if (!placements.mayBeBlank(entry + toPosition + line.lengths[block])) {
        sum = 0;
      }
      if (source >= to) {
        sum += backward[source] * scale * blockWeights[source];
      }
      if (entry < to) {
        backward[entry] = sum;
        total += sum * blockWeights[entry];
      }
    }
    return total;
  }

  /** Adds the chance of each start where the block begins and takes it off where it ends. */
  private boolean addChances(Placements placements, int block) {
    GridLine line = placements.line;
    int from = placements.firstEntry(block);
    int to = placements.firstEntry(block + 1);
    double total = 0;
    for (int entry = from; entry < to; entry++) {
      forward[entry] *= backward[entry];
      total += forward[entry];
    }
    if (!(total > 1e-290 && total < 1e290)) {
      return false;
    }
    double scale = 1 / total;
    int head = line.planes[block] * (line.size + 1) + placements.first(block) - from;
    int tail = head + line.lengths[block];
    for (int entry = from; entry < to; entry++) {
      double chance = forward[entry] * scale;
      chances[head + entry] += chance;
      chances[tail + entry] -= chance;
    }
    return true;
  }
}
