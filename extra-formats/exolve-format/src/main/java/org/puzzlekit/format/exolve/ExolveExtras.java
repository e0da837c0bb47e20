package org.puzzlekit.format.exolve;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.support.Extras;
import org.puzzlekit.model.crossword.Crossword;

/**
 * The text that a puzzle was read from. It is written back as it was, until the puzzle is edited.
 */
final class ExolveExtras extends Extras {
  private final String source;

  /** The puzzle as it was read. */
  @Nullable Crossword original;

  ExolveExtras(String source) {
    super(ExolveFormat.ID);
    this.source = source;
  }

  static Optional<String> sourceOf(Crossword puzzle) {
    return puzzle
        .attachment(ExolveExtras.class)
        .filter(extras -> puzzle.equals(extras.original))
        .map(extras -> extras.source);
  }
}
