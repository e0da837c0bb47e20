/** The .g nonogram format of the Olšáks' solver. */
module org.puzzlekit.format.olsak {
  requires org.puzzlekit.api;

  provides org.puzzlekit.api.Format with
      org.puzzlekit.format.olsak.OlsakFormat;
}
