package example.sudoku;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import java.util.List;
import org.puzzlekit.testkit.FormatContract;

class IpuzSudokuFormatTest extends FormatContract {
  @Override
  protected String formatId() {
    return "sudoku-ipuz";
  }

  @Override
  protected List<byte[]> files() {
    String rows = String.join(",", Collections.nCopies(9, "[0,0,0,0,0,0,0,0,0]"));
    return List.of(
        ("{\"kind\": [\"http://ipuz.org/sudoku#1\"], \"puzzle\": [" + rows + "]}").getBytes(UTF_8));
  }
}
