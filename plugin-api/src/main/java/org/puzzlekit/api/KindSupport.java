package org.puzzlekit.api;

import org.puzzlekit.model.Puzzle;

/**
 * The service that says what can be done with a kind of puzzle, whatever its format. Implement any
 * of {@link DrawableKind}, {@link ShowableKind}, {@link CheckableKind}, {@link SolvableKind} and
 * {@link SearchableKind}, and list the class in {@code
 * META-INF/services/org.puzzlekit.api.KindSupport}.
 *
 * <p>Different plugins may bring different parts for one kind. One instance serves all threads, and
 * gets only puzzles of its kind.
 */
public interface KindSupport {
  /** The value of {@link Puzzle#kind} that this is for. */
  String kind();
}
