package example.sudoku;

class LineFormatTest extends GridFormatTest {
  @Override
  protected String formatId() {
    return "sdm";
  }
}
