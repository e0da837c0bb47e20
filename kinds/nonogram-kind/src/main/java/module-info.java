/** Draws, shows, checks and solves nonograms. */
module org.puzzlekit.kind.nonogram {
  requires org.puzzlekit.api;
  requires org.puzzlekit.solver;

  provides org.puzzlekit.api.KindSupport with
      org.puzzlekit.kind.nonogram.NonogramKind;
}
