/** Exolve crosswords, bare or inside a web page. */
module org.puzzlekit.format.exolve {
  requires org.puzzlekit.api;

  provides org.puzzlekit.api.Format with
      org.puzzlekit.format.exolve.ExolveFormat;
}
