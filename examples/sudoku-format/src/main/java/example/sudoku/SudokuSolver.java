package example.sudoku;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.puzzlekit.api.kind.SolveResult;

/** One search for two solutions, which always tries the cell that has the fewest digits left. */
final class SudokuSolver {
  private final Sudoku sudoku;
  private final char[] cells;
  private final Duration timeout;
  private final long start = System.nanoTime();
  private final Set<String> found = new LinkedHashSet<>();
  private boolean gaveUp;

  SudokuSolver(Sudoku sudoku, Duration timeout) {
    this.sudoku = sudoku;
    this.cells = sudoku.cells().toCharArray();
    this.timeout = timeout;
  }

  SolveResult solve() {
    int clash = firstClash(cells);
    if (clash >= 0) {
      return SolveResult.of(List.of())
          .withFault(
              "the "
                  + cells[clash]
                  + " at row "
                  + (clash / 9 + 1)
                  + ", column "
                  + (clash % 9 + 1)
                  + " is there twice");
    }
    // A stored solution that is right comes first, so that solving never replaces it.
    if (sudoku.solution().matches(sudoku.cells())
        && firstClash(sudoku.solution().toCharArray()) < 0) {
      found.add(sudoku.solution());
    }
    search();
    List<Sudoku> solved = found.stream().map(sudoku::withSolution).toList();
    return gaveUp
        ? SolveResult.undecided(solved, SolveResult.Resource.TIME)
        : SolveResult.of(solved);
  }

  private void search() {
    gaveUp = Duration.ofNanos(System.nanoTime() - start).compareTo(timeout) > 0;
    int best = -1;
    int mostTaken = 0;
    for (int cell = 0; cell < 81; cell++) {
      int taken = cells[cell] == '.' ? digitsSeenFrom(cell, cells) : -1;
      if (taken >= 0 && (best < 0 || Integer.bitCount(taken) > Integer.bitCount(mostTaken))) {
        best = cell;
        mostTaken = taken;
      }
    }
    if (best < 0) {
      found.add(new String(cells));
      return;
    }
    for (int digit = 1; digit <= 9 && found.size() < 2 && !gaveUp; digit++) {
      if ((mostTaken & (1 << digit)) == 0) {
        cells[best] = (char) ('0' + digit);
        search();
      }
    }
    cells[best] = '.';
  }

  private static int firstClash(char[] grid) {
    for (int cell = 0; cell < 81; cell++) {
      if (grid[cell] != '.' && (digitsSeenFrom(cell, grid) & (1 << (grid[cell] - '0'))) != 0) {
        return cell;
      }
    }
    return -1;
  }

  /** A bit for each digit in another cell of this cell's row, column or box. */
  private static int digitsSeenFrom(int cell, char[] grid) {
    int digits = 0;
    int corner = cell / 27 * 27 + cell % 9 / 3 * 3;
    for (int i = 0; i < 9; i++) {
      for (int other : new int[] {cell / 9 * 9 + i, cell % 9 + i * 9, corner + i / 3 * 9 + i % 3}) {
        digits |= other == cell || grid[other] == '.' ? 0 : 1 << (grid[other] - '0');
      }
    }
    return digits;
  }
}
