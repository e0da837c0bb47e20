package org.puzzlekit.cli;

import org.puzzlekit.api.Transform;
import org.puzzlekit.api.TransformContext;
import org.puzzlekit.api.TransformInfo;
import org.puzzlekit.cli.view.CrosswordView;
import org.puzzlekit.cli.view.NonogramView;
import org.puzzlekit.cli.view.Paint;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.nonogram.Nonogram;

/** Draws puzzles as a step of a batch, so that one too large to draw fails alone. */
record Drawing(Paint paint, boolean solution) implements Transform {
  static final String FACT = "drawing";

  private static final TransformInfo INFO = TransformInfo.of("show", "Draws puzzles as text.");

  @Override
  public TransformInfo info() {
    return INFO;
  }

  @Override
  public Puzzle apply(Puzzle puzzle, TransformContext context) {
    if (puzzle instanceof Crossword crossword) {
      context.fact(FACT, new CrosswordView(crossword, solution, paint).draw());
    } else if (puzzle instanceof Nonogram nonogram) {
      String drawing =
          new NonogramView(nonogram, paint).draw(solution ? nonogram.goal().orElse(null) : null);
      boolean noGoal = solution && nonogram.goal().isEmpty();
      context.fact(
          FACT,
          noGoal
              ? drawing + "The file has no goal; puzzlekit solve finds the picture.\n"
              : drawing);
    }
    return puzzle;
  }
}
