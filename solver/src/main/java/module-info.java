/** Solves nonograms and proves whether their solution is unique. */
@SuppressWarnings("requires-automatic") // Sat4j has no module descriptor.
module org.puzzlekit.solver {
  requires transitive org.puzzlekit.model;
  requires org.ow2.sat4j.core;

  exports org.puzzlekit.solver;
}
