package org.puzzlekit.solver.search;

/**
 * A way to look for solutions that can be paused. Searches share one board. Between turns it is
 * propagated and admits every solution that has not been found yet.
 */
public interface Search {
  /**
   * Goes on for about this much work.
   *
   * @return whether the puzzle is decided: two solutions are known, or there are no further ones
   */
  boolean advance(long work);
}
