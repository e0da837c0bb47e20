/** The tests that every format inherits, and puzzles to test with. */
module org.puzzlekit.testkit {
  requires transitive org.puzzlekit.api;
  requires transitive org.junit.jupiter.api;

  exports org.puzzlekit.testkit;
}
