package org.puzzlekit.batch.work;

import java.time.Duration;
import java.util.Optional;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Kinds;
import org.puzzlekit.api.Transform;
import org.puzzlekit.api.TransformContext;
import org.puzzlekit.api.TransformInfo;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.Puzzle;

/** Adds to each puzzle's findings what its kind's plugin would tell a setter. */
public record CheckTransform(Duration timeout) implements Transform {
  private static final TransformInfo INFO = TransformInfo.of("check", "Runs a setter's checks.");

  @Override
  public TransformInfo info() {
    return INFO;
  }

  @Override
  public Puzzle apply(Puzzle puzzle, TransformContext context) throws FormatException {
    Optional<String> missing = context.kinds().missing(Kinds.Part.CHECK, puzzle.kind());
    if (missing.isPresent()) {
      context.note("other-kind", missing.get() + ", so it is only validated", "");
      return puzzle;
    }
    for (Flaw flaw : context.kinds().check(puzzle, timeout)) {
      if (flaw.isHarmless()) {
        context.note(flaw.code(), flaw.message(), "");
      } else {
        context.repair(flaw.code(), flaw.message(), "");
      }
    }
    return puzzle;
  }
}
