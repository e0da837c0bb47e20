package org.puzzlekit.solver.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.solver.logic.EditableGrid;

/**
 * Changes one cell after another, each time the one that helps line logic most, until that solves
 * the puzzle.
 */
final class Descent {
  // Estimates are too hopeful, so this many of the best are solved in full.
  private static final int VERIFIED = 12;
  private static final int MOST_ESTIMATED = 2500;

  record Change(int cell, int color, double merit) {}

  private final EditableGrid grid;
  private final Looks looks;
  private final Random random;

  Descent(EditableGrid grid, Looks looks, Random random) {
    this.grid = grid;
    this.looks = looks;
    this.random = random;
  }

  /** Returns false if it gives up, as more than this many cells would differ from the original. */
  boolean run(int mostChanged) {
    BitSet tried = new BitSet();
    for (long surplus = grid.solve(); surplus > 0; surplus = grid.solve()) {
      if (changedCells().size() >= mostChanged) {
        return false;
      }
      Change change = best(candidates(tried), surplus);
      if (change == null) {
        tried.clear();
        continue;
      }
      tried.set(change.cell);
      grid.set(change.cell, change.color);
    }
    return true;
  }

  List<Integer> changedCells() {
    return IntStream.range(0, grid.width * grid.height)
        .filter(cell -> grid.color(cell) != originalColor(cell))
        .boxed()
        .collect(Collectors.toCollection(ArrayList::new));
  }

  int originalColor(int cell) {
    return looks.original().color(cell % grid.width, cell / grid.width);
  }

  /** The changes of cells that are open or lie beside an open one. */
  List<Change> candidates(BitSet excluded) {
    int width = grid.width;
    BitSet near = new BitSet();
    for (int cell = 0; cell < width * grid.height; cell++) {
      if (isOpen(cell)) {
        near.set(cell - (cell % width > 0 ? 1 : 0), cell + (cell % width < width - 1 ? 2 : 1));
        near.set(cell < width ? cell : cell - width);
        near.set(cell / width == grid.height - 1 ? cell : cell + width);
      }
    }
    near.andNot(excluded);
    List<Change> changes = new ArrayList<>();
    double share = MOST_ESTIMATED / (double) Math.max(1, near.cardinality());
    near.stream()
        .filter(cell -> share >= 1 || random.nextDouble() < share)
        .forEach(
            cell ->
                looks.colorsFor(cell).stream()
                    .filter(color -> color != grid.color(cell))
                    .forEach(color -> changes.add(new Change(cell, color, 0))));
    return changes;
  }

  private boolean isOpen(int cell) {
    for (int color = 0; color <= grid.inks; color++) {
      if (color != grid.color(cell) && grid.allows(cell, color)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Change best(List<Change> candidates, long surplus) {
    List<Change> estimated = new ArrayList<>(candidates.size());
    candidates.forEach(
        change -> estimated.add(rated(change, surplus - grid.estimate(change.cell, change.color))));
    estimated.sort(Comparator.comparingDouble(Change::merit).reversed());
    Change best = null;
    for (Change change : estimated.subList(0, Math.min(VERIFIED, estimated.size()))) {
      int old = grid.color(change.cell);
      grid.set(change.cell, change.color);
      long left = grid.solve();
      grid.set(change.cell, old);
      // Finishing saves a whole change.
      Change verified = rated(change, (surplus - left) * (left == 0 ? 4 : 1));
      best = best == null || verified.merit > best.merit ? verified : best;
    }
    return best;
  }

  /**
   * Where nothing helps yet, filling is the way forward, as denser grids are easier. Noise makes
   * descents differ.
   */
  private Change rated(Change change, long gain) {
    double harm = looks.harm(change.cell, change.color);
    double worth = gain + (change.color == 0 ? 0 : 0.5);
    return new Change(
        change.cell,
        change.color,
        worth
            * (worth <= 0 ? 1 : harm < 1 ? 1 - 0.6 * harm * harm : 0.03)
            * (1 + 0.2 * random.nextDouble()));
  }
}
