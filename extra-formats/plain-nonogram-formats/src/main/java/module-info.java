/** Reads nonograms that are only a picture or only clues: FreeNono and clue lists. */
module org.puzzlekit.format.plain {
  requires org.puzzlekit.api;
  requires org.puzzlekit.toolkit;

  provides org.puzzlekit.api.Format with
      org.puzzlekit.format.plain.ClueListFormat,
      org.puzzlekit.format.plain.FreenonoFormat;
}
