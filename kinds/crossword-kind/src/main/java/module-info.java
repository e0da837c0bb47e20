/** Draws, shows and checks crosswords. */
module org.puzzlekit.kind.crossword {
  requires org.puzzlekit.api;

  provides org.puzzlekit.api.KindSupport with
      org.puzzlekit.kind.crossword.CrosswordKind;
}
