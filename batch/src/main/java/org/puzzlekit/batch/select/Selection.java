package org.puzzlekit.batch.select;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Severity;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Puzzle;

/** Which puzzles are wanted. An empty list allows all. */
public record Selection(
    List<String> kinds,
    List<String> licenses,
    List<Condition> conditions,
    @Nullable Search search) {
  public static final Selection ALL = new Selection(List.of(), List.of(), List.of(), null);

  /** Why a puzzle's kind or licence is not wanted, if it is not. */
  public Optional<Diagnostic> objection(Puzzle puzzle) {
    Optional<License> license = puzzle.metadata().license();
    if (!kinds.isEmpty() && !kinds.contains(puzzle.kind())) {
      return Optional.of(
          Diagnostic.of(
              Severity.NOTE,
              "other-kind",
              "a " + puzzle.kind() + ", not a " + String.join(" or ", kinds)));
    } else if (!licenses.isEmpty()
        && !(license.isPresent() && license.get().isUsableUnder(licenses))) {
      String terms =
          license
              .map(stated -> "its licence, " + stated + ", does not allow")
              .orElse("it states no licence that allows");
      return Optional.of(
          Diagnostic.of(
              Severity.NOTE,
              "license-filter",
              terms + " use under " + String.join(" or ", licenses)));
    }
    return Optional.empty();
  }
}
