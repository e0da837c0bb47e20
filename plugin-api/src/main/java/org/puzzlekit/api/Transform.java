package org.puzzlekit.api;

import org.puzzlekit.model.Puzzle;

/**
 * The service that changes puzzles between reading and writing; the command line offers each as a
 * subcommand. List the class in {@code META-INF/services/org.puzzlekit.api.Transform}. One instance
 * serves all threads.
 */
public interface Transform {
  /** The transform's name and options. Called often, so return a constant. */
  TransformInfo info();

  /**
   * The changed puzzle, or the same one where the transform does not apply.
   *
   * @throws FormatException if it applies but cannot be done, which fails that puzzle alone
   */
  Puzzle apply(Puzzle puzzle, TransformContext context) throws FormatException;
}
