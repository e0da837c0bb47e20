/** Writes crossword clues as a spreadsheet. */
module org.puzzlekit.format.csv {
  requires org.puzzlekit.api;

  provides org.puzzlekit.api.Format with
      org.puzzlekit.format.csv.CsvFormat;
}
