package org.puzzlekit.api;

import java.time.Duration;
import org.puzzlekit.api.kind.SolveResult;
import org.puzzlekit.model.Puzzle;

/** Support that finds out whether a puzzle of some kind has no solution, one or several. */
public interface SolvableKind extends KindSupport {
  /**
   * Searches for two different solutions. Nothing else stops the search, so it must watch the
   * timeout itself, and then return {@link SolveResult#undecided}.
   */
  SolveResult solve(Puzzle puzzle, Duration timeout);
}
