/** Reads and writes jpz and Crossword Compiler XML crosswords. */
module org.puzzlekit.format.jpz {
  requires org.puzzlekit.api;
  requires org.puzzlekit.toolkit;

  provides org.puzzlekit.api.Format with
      org.puzzlekit.format.jpz.JpzFormat;
}
