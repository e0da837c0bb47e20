/** Immutable puzzles, their metadata, licences and ids. */
module org.puzzlekit.model {
  requires transitive org.jspecify;
  requires com.google.common;
  requires org.jsoup;

  exports org.puzzlekit.model;
  exports org.puzzlekit.model.crossword;
  exports org.puzzlekit.model.nonogram;
}
