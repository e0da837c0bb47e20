package org.puzzlekit.api;

import java.util.List;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.model.Puzzle;

/** Support that shows a kind of puzzle as text in a terminal. */
public interface ShowableKind extends KindSupport {
  /**
   * Prints the grid and its clues in whole lines of at most {@link Screen#width} columns. The title
   * and credits have been printed already.
   *
   * @param solution whether to show the answers, if the puzzle has them
   */
  void show(Puzzle puzzle, boolean solution, Screen screen);

  /** Prints what a solver found. Override this to mark where several solutions differ. */
  default void showSolutions(List<Puzzle> solutions, Screen screen) {
    for (int i = 0; i < solutions.size(); i++) {
      screen.println(solutions.size() > 1 ? "\nSolution " + (i + 1) : "");
      show(solutions.get(i), true, screen);
    }
  }
}
