package example.sudoku;

import java.util.List;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.testkit.FormatContract;

class GridFormatTest extends FormatContract {
  @Override
  protected String formatId() {
    return "sdk";
  }

  @Override
  protected List<Puzzle> puzzles() {
    return List.of(new Sudoku("1.2.3.4.5" + ".".repeat(71) + "9", Metadata.EMPTY));
  }
}
