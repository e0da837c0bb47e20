package org.puzzlekit.cli.commands;

import java.util.Optional;
import java.util.function.Supplier;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Kinds;
import org.puzzlekit.api.Transform;
import org.puzzlekit.api.TransformContext;
import org.puzzlekit.api.TransformInfo;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.model.Puzzle;

/** Shows puzzles as a step of a batch, so that one too large to show fails alone. */
record ShowTransform(Supplier<Screen> screens, boolean solution) implements Transform {
  static final String FACT = "drawing";

  private static final TransformInfo INFO = TransformInfo.of("show", "Draws puzzles as text.");

  @Override
  public TransformInfo info() {
    return INFO;
  }

  @Override
  public Puzzle apply(Puzzle puzzle, TransformContext context) throws FormatException {
    Optional<String> missing = context.kinds().missing(Kinds.Part.SHOW, puzzle.kind());
    if (missing.isPresent()) {
      context.note("other-kind", missing.get() + ", so it is only described", "");
    } else {
      Screen screen = screens.get();
      context.kinds().show(puzzle, solution, screen);
      context.fact(FACT, screen.toString());
    }
    return puzzle;
  }
}
