package example.sudoku;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.kind.SolveResult;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.testkit.KindContract;

class SudokuKindTest extends KindContract {
  private static final String UNIQUE =
      "..9....4.72351.9...1.........46...8....452....9...84.........9...1.79234.7....1..";

  @Override
  protected String kind() {
    return Sudoku.KIND;
  }

  @Override
  protected Map<Puzzle, SolveResult.Verdict> verdicts() {
    return Map.of(
        new Sudoku(UNIQUE, Metadata.EMPTY), SolveResult.Verdict.UNIQUE,
        new Sudoku(".".repeat(81), Metadata.EMPTY), SolveResult.Verdict.MULTIPLE,
        new Sudoku("55" + ".".repeat(79), Metadata.EMPTY), SolveResult.Verdict.NONE,
        new Sudoku("12345678.........9" + ".".repeat(63), Metadata.EMPTY),
            SolveResult.Verdict.NONE);
  }

  @Test
  void findsTheSolution() {
    Sudoku sudoku = new Sudoku(UNIQUE, Metadata.EMPTY);
    assertEquals(
        List.of(
            sudoku.withSolution(
                "689327541723514968415986372254691783837452619196738425342165897561879234978243156")),
        new SudokuKind().solve(sudoku, Duration.ofMinutes(1)).solutions());
  }
}
