/** Draws, shows, checks, solves and disambiguates nonograms. */
module org.puzzlekit.kind.nonogram {
  requires org.puzzlekit.api;
  requires org.puzzlekit.solver;

  provides org.puzzlekit.api.KindSupport with
      org.puzzlekit.kind.nonogram.NonogramKind;
  provides org.puzzlekit.api.Transform with
      org.puzzlekit.kind.nonogram.Disambiguate;
}
