/** The whole library. The formats and kinds come as services. */
module org.puzzlekit.all {
  requires transitive org.puzzlekit.batch;
  requires transitive org.puzzlekit.format.puz;
  requires transitive org.puzzlekit.solver;
}
