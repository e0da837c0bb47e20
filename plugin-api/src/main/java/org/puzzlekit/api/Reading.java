package org.puzzlekit.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.Puzzle;

/** One puzzle as it was read, or the failure to read it, with all that was found on the way. */
public final class Reading {
  private final ReadableFormat format;
  private final long index;
  private final @Nullable Puzzle puzzle;
  private final List<Diagnostic> diagnostics;
  private final @Nullable Diagnostic omission;
  private final Map<String, Object> facts;

  Reading(
      ReadableFormat format,
      long index,
      @Nullable Puzzle puzzle,
      List<Diagnostic> diagnostics,
      @Nullable Diagnostic omission,
      Map<String, Object> facts) {
    this.format = format;
    this.index = index;
    this.puzzle = puzzle;
    this.diagnostics = diagnostics;
    this.omission = omission;
    this.facts = facts;
  }

  /**
   * A reading without findings, so that a {@linkplain PuzzleKit#bind transform} can take a puzzle
   * that was built.
   */
  public static Reading of(ReadableFormat format, Puzzle puzzle) {
    return new Reading(format, 1, puzzle, List.of(), null, Map.of());
  }

  /** A copy with a warning about something that the reader never saw. */
  Reading after(Diagnostic warning) {
    List<Diagnostic> all = new ArrayList<>(diagnostics);
    all.add(0, warning);
    return new Reading(format, index, puzzle, List.copyOf(all), omission().orElse(warning), facts);
  }

  /** The format that it was read as. */
  public ReadableFormat format() {
    return format;
  }

  /** Its place in the file, from 1. */
  public long index() {
    return index;
  }

  /** Whether there is no puzzle; the last diagnostic then says why. */
  public boolean isFailed() {
    return puzzle == null;
  }

  /**
   * The puzzle.
   *
   * @throws FormatException with the cause, if the reading failed
   */
  public Puzzle puzzle() throws FormatException {
    if (puzzle == null) {
      Diagnostic error = diagnostics.get(diagnostics.size() - 1);
      throw new FormatException(error.code(), error.message(), error.location());
    }
    return puzzle;
  }

  /**
   * The puzzle as the class that the caller expects.
   *
   * @throws FormatException if the reading failed or the puzzle is of another kind
   */
  public <T extends Puzzle> T puzzle(Class<T> type) throws FormatException {
    Puzzle found = puzzle();
    if (!type.isInstance(found)) {
      throw new FormatException(
          "other-kind", "expected a " + type.getSimpleName() + " but found a " + found.kind(), "");
    }
    return type.cast(found);
  }

  /** The notes, warnings and errors, in the order found. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /**
   * The first warning after which part of the file may be missing from the puzzle. If there is one,
   * do not write the puzzle over its file.
   */
  public Optional<Diagnostic> omission() {
    return Optional.ofNullable(omission);
  }

  /** What transforms have recorded through {@link TransformContext#fact}. */
  public Map<String, Object> transformFacts() {
    return facts;
  }
}
