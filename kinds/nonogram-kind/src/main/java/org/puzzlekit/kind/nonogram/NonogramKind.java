package org.puzzlekit.kind.nonogram;

import java.time.Duration;
import java.util.List;
import org.puzzlekit.api.CheckableKind;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.DrawableKind;
import org.puzzlekit.api.ShowableKind;
import org.puzzlekit.api.SolvableKind;
import org.puzzlekit.api.kind.DrawOptions;
import org.puzzlekit.api.kind.Drawing;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.api.kind.SolveResult;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.nonogram.Nonogram;

/** Draws, shows, checks and solves nonograms. */
public final class NonogramKind implements DrawableKind, ShowableKind, CheckableKind, SolvableKind {
  /** For the service loader. */
  public NonogramKind() {}

  @Override
  public String kind() {
    return Nonogram.KIND;
  }

  @Override
  public Drawing draw(Puzzle puzzle, DrawOptions options, Context context) {
    return NonogramDrawing.of((Nonogram) puzzle, options, context);
  }

  @Override
  public void show(Puzzle puzzle, boolean solution, Screen screen) {
    Nonogram nonogram = (Nonogram) puzzle;

    if (solution && nonogram.goal().isEmpty()) {
      screen.paragraph(Text.of("The file has no goal; solve it to find the picture."));
    }
    new NonogramView(nonogram, solution ? nonogram.goal().orElse(null) : null, screen).print();
  }

  @Override
  public void showSolutions(List<Puzzle> solutions, Screen screen) {
    SolutionsView.print(solutions.stream().map(Nonogram.class::cast).toList(), screen);
  }

  @Override
  public List<Flaw> check(Puzzle puzzle, Duration timeout) {
    return NonogramSolving.check((Nonogram) puzzle, timeout);
  }

  @Override
  public SolveResult solve(Puzzle puzzle, Duration timeout) {
    return NonogramSolving.solve((Nonogram) puzzle, timeout);
  }
}
