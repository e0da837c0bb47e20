package org.puzzlekit.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.solver.budget.Budget;
import org.puzzlekit.solver.logic.GridLine;

/**
 * Looks for a second solution that differs from a known one at the four corners of a rectangle.
 * Each of the four lines must then keep its clue when two of its cells trade colours, which happens
 * only where a block slides by one cell or a block of one cell jumps.
 */
public final class Swaps {
  private final Picture picture;
  private final GridLine[] lines;
  private final Budget budget;

  public Swaps(Picture picture, GridLine[] lines, Budget budget) {
    this.picture = picture;
    this.lines = lines;
    this.budget = budget;
  }

  public Optional<Picture> find() {
    for (int y = 0; y < picture.height(); y++) {
      budget.spend(5L * picture.width());
      for (int x = 0; x < picture.width(); x++) {
        if (cell(y, x) == 0) {
          continue;
        }
        int column = picture.height() + x;
        for (int otherX : destinations(y, x)) {
          for (int otherY : destinations(column, y)) {
            budget.spend(5);
            if (cell(otherY, otherX) == cell(y, x)
                && canMove(otherY, otherX, x)
                && canMove(picture.height() + otherX, otherY, y)) {
              return Optional.of(swapped(x, y, otherX, otherY));
            }
          }
        }
      }
    }
    return Optional.empty();
  }

  private boolean canMove(int line, int from, int to) {
    return destinations(line, from).contains(to);
  }

  /** The blank cells of the line that can trade places with the filled one at {@code from}. */
  private List<Integer> destinations(int line, int from) {
    int color = cell(line, from);
    List<Integer> destinations = new ArrayList<>();
    for (int step = -1; step <= 1; step += 2) {
      if (cell(line, from - step) == color) {
        continue;
      }
      int to = from + step;
      while (cell(line, to) == color) {
        to += step;
      }
      boolean jumps = to == from + step;
      while (cell(line, to) == 0 && cell(line, to + step) != color) {
        destinations.add(to);
        if (!jumps) {
          break;
        }
        to += step;
      }
      budget.spend(20 + 10L * Math.abs(to - from));
    }
    return destinations;
  }

  /** The colour at a position of a line, or -1 beyond its ends. */
  private int cell(int line, int position) {
    if (position < 0 || position >= lines[line].size) {
      return -1;
    }
    int height = picture.height();
    return line < height ? picture.color(position, line) : picture.color(line - height, position);
  }

  private Picture swapped(int x1, int y1, int x2, int y2) {
    return Picture.of(
        picture.width(),
        picture.height(),
        (x, y) -> picture.color((y == y1 || y == y2) && (x == x1 || x == x2) ? x1 + x2 - x : x, y));
  }
}
