package example.sudoku;

import java.time.Duration;
import java.util.List;
import org.puzzlekit.api.CheckableKind;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.DrawableKind;
import org.puzzlekit.api.ShowableKind;
import org.puzzlekit.api.SolvableKind;
import org.puzzlekit.api.kind.DrawOptions;
import org.puzzlekit.api.kind.Drawing;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.api.kind.SolveResult;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.Puzzle;

/** Lets puzzlekit print, show, check and solve sudokus. */
public final class SudokuKind implements DrawableKind, ShowableKind, CheckableKind, SolvableKind {
  @Override
  public String kind() {
    return Sudoku.KIND;
  }

  @Override
  public Drawing draw(Puzzle puzzle, DrawOptions options, Context context) {
    return SudokuDrawing.of((Sudoku) puzzle, options, context);
  }

  @Override
  public void show(Puzzle puzzle, boolean solution, Screen screen) {
    Sudoku sudoku = (Sudoku) puzzle;
    String cells = solution && sudoku.isSolved() ? sudoku.solution() : sudoku.cells();
    for (int row = 0; row < 9; row++) {
      if (row % 3 == 0) {
        screen.println(row == 0 ? "┌───────┬───────┬───────┐" : "├───────┼───────┼───────┤");
      }
      for (int column = 0; column < 9; column++) {
        screen.print((column % 3 == 0 ? "│ " : "") + cells.charAt(row * 9 + column) + " ");
      }
      screen.println("│");
    }
    screen.println("└───────┴───────┴───────┘");
    if (solution && !sudoku.isSolved()) {
      screen.println("The file has no solution.");
    }
  }

  @Override
  public List<Flaw> check(Puzzle puzzle, Duration timeout) {
    return switch (solve(puzzle, timeout).verdict()) {
      case UNIQUE -> List.of();
      case MULTIPLE -> List.of(Flaw.of("several-solutions", "it has several solutions", ""));
      case NONE -> List.of(Flaw.of("no-solution", "it has no solution", ""));
      case TIMEOUT -> List.of(Flaw.harmless("undecided", "the solver ran out of time", ""));
    };
  }

  @Override
  public SolveResult solve(Puzzle puzzle, Duration timeout) {
    return new SudokuSolver((Sudoku) puzzle, timeout).solve();
  }
}
