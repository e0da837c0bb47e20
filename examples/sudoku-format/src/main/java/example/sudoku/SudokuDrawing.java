package example.sudoku;

import org.puzzlekit.api.Context;
import org.puzzlekit.api.kind.Canvas;
import org.puzzlekit.api.kind.DrawOptions;
import org.puzzlekit.api.kind.Drawing;
import org.puzzlekit.model.Rgb;

/** A sudoku on paper. The one drawing serves PDF, SVG and PNG; its unit of length is a cell. */
final class SudokuDrawing {
  private static final Rgb ANSWER = new Rgb(0x1F4FA8);

  private SudokuDrawing() {}

  static Drawing of(Sudoku sudoku, DrawOptions options, Context context) {
    boolean solved = options.wantsSolution() && sudoku.isSolved();
    if (options.wantsSolution() && !solved) {
      context.loss("solution", "the grid is not filled in, as the puzzle has no solution yet");
    }
    return Drawing.builder(9, 9, canvas -> paint(sudoku, solved, canvas))
        .solved(solved)
        .cellSize(48, 14, 48)
        .build();
  }

  private static void paint(Sudoku sudoku, boolean solved, Canvas canvas) {
    for (int i = 0; i <= 9; i++) {
      double weight = i % 3 == 0 ? 0.07 : 0.02;
      canvas.line(i, 0, i, 9, weight, Rgb.BLACK);
      canvas.line(0, i, 9, i, weight, Rgb.BLACK);
    }
    for (int i = 0; i < 81; i++) {
      if (sudoku.cells().charAt(i) != '.') {
        canvas.cellText(i % 9, i / 9, sudoku.cells().substring(i, i + 1), Rgb.BLACK);
      } else if (solved) {
        canvas.cellText(i % 9, i / 9, sudoku.solution().substring(i, i + 1), ANSWER);
      }
    }
  }
}
