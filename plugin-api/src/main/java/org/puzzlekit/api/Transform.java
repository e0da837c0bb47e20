package org.puzzlekit.api;

import java.util.Map;
import org.puzzlekit.api.kind.Screen;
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

  /**
   * Shows a person what {@link #apply} did, where the facts alone would be hard to picture. By
   * default it prints nothing.
   *
   * @param facts what it recorded for this puzzle with {@link TransformContext#fact}
   */
  default void show(Puzzle changed, Map<String, Object> facts, Screen screen) {}
}
