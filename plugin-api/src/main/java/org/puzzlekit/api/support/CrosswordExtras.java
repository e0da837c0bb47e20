package org.puzzlekit.api.support;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.crossword.Crossword;

/**
 * {@link Extras} that remember the crossword which they came with, to tell what is edited later.
 */
public abstract class CrosswordExtras extends Extras {
  private @Nullable Crossword original;

  /** Takes the id of the format that writes them back. */
  protected CrosswordExtras(String formatId) {
    super(formatId);
  }

  /**
   * Builds the crossword that a reader has finished, with these extras and whatever it left out.
   */
  public final Crossword attachTo(Crossword.Builder puzzle, Omitted omitted) {
    omitted.attachWith(puzzle::attach);
    original = puzzle.build();
    return puzzle.attach(this).build();
  }

  /** The crossword as it was read; empty for the blank extras of one from another format. */
  public final Optional<Crossword> original() {
    return Optional.ofNullable(original);
  }

  /** What has changed since the crossword was read; nothing, if these extras are blank. */
  public final Edits editsIn(Crossword current) {
    return Edits.between(original == null ? current : original, current);
  }
}
