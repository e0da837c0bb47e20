package org.puzzlekit.solver.edit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.solver.budget.Budget;
import org.puzzlekit.solver.logic.EditableGrid;

/**
 * Looks for the fewest and least visible changes that give a picture one solution. A first descent
 * finds some. Then parts of the best set are taken back and the descent is run again, for a counted
 * amount of work.
 */
public final class FewestChanges {
  private static final long IMPROVING_WORK = 1_500_000_000L;
  private static final int MOST_IDLE_ROUNDS = 150;

  private final EditableGrid grid;
  private final Looks looks;
  private final Descent descent;
  private final Budget budget;
  private final Predicate<Picture> isAcceptable;
  private final Random random = new Random(1);

  /** The test is for pictures that line logic does not solve. */
  public FewestChanges(Picture picture, int inks, Predicate<Picture> isAcceptable, Budget budget) {
    this.grid = new EditableGrid(picture, inks, budget);
    this.looks = new Looks(picture);
    this.descent = new Descent(grid, looks, random);
    this.isAcceptable = isAcceptable;
    this.budget = budget;
  }

  public Picture find() {
    if (grid.solve() == 0) {
      return looks.original();
    }
    descent.run(Integer.MAX_VALUE);
    takeBackNeedless(picture -> false);
    improve();
    takeBackNeedless(isAcceptable);
    return descent.changedCells().size() > 1 ? singleChange(grid.picture()) : grid.picture();
  }

  private void improve() {
    long end = budget.work() + IMPROVING_WORK;
    Picture best = grid.picture();
    double leastCost = cost();
    for (int idle = 0; idle < MOST_IDLE_ROUNDS && budget.work() < end; idle++) {
      List<Integer> changed = descent.changedCells();
      Collections.shuffle(changed, random);
      changed.stream()
          .limit(2 + random.nextInt(5))
          .forEach(cell -> grid.set(cell, descent.originalColor(cell)));
      if (descent.run(changed.size() + 2)) {
        takeBackNeedless(picture -> false);
        double cost = cost();
        // A set that is just as small is a fresh place to go on from.
        if (cost < leastCost || descent.changedCells().size() == changed.size()) {
          idle = cost < leastCost ? 0 : idle;
          best = cost < leastCost ? grid.picture() : best;
          leastCost = Math.min(cost, leastCost);
          continue;
        }
      }
      restore(best);
    }
    restore(best);
  }

  /**
   * The number of changes, in which a speck or a cut counts as several, and as a tie-breaker their
   * harm.
   */
  private double cost() {
    List<Integer> changed = descent.changedCells();
    double[] harms =
        changed.stream().mapToDouble(cell -> looks.harm(cell, grid.color(cell))).toArray();
    return Arrays.stream(harms).map(harm -> harm < 1 ? 1 : 3).sum()
        + 0.9 * Arrays.stream(harms).average().orElse(0);
  }

  private void restore(Picture picture) {
    for (int cell = 0; cell < grid.width * grid.height; cell++) {
      int color = picture.color(cell % grid.width, cell / grid.width);
      if (grid.color(cell) != color) {
        grid.set(cell, color);
      }
    }
  }

  /** Takes back each change that is not needed, the most harmful first. */
  private void takeBackNeedless(Predicate<Picture> alsoAcceptable) {
    List<Integer> changed = descent.changedCells();
    changed.sort(Comparator.comparingDouble(cell -> -looks.harm(cell, grid.color(cell))));
    for (int cell : changed) {
      int color = grid.color(cell);
      grid.set(cell, descent.originalColor(cell));
      if (grid.solve() > 0 && !alsoAcceptable.test(grid.picture())) {
        grid.set(cell, color);
      }
    }
  }

  /**
   * One change may be enough where it leaves more than line logic to do, which the descent does not
   * see.
   */
  private Picture singleChange(Picture otherwise) {
    if (descent.changedCells().size() > 4) {
      return otherwise;
    }
    long end = budget.work() + IMPROVING_WORK / 3;
    restore(looks.original());
    grid.solve();
    List<Descent.Change> changes = descent.candidates(new BitSet());
    changes.sort(Comparator.comparingDouble(change -> looks.harm(change.cell(), change.color())));
    for (int i = 0; i < changes.size() && budget.work() < end; i++) {
      int cell = changes.get(i).cell();
      grid.set(cell, changes.get(i).color());
      if (grid.solve() == 0 || isAcceptable.test(grid.picture())) {
        return grid.picture();
      }
      grid.set(cell, descent.originalColor(cell));
    }
    return otherwise;
  }
}
