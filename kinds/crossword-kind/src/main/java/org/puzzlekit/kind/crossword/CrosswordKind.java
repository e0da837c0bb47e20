package org.puzzlekit.kind.crossword;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.puzzlekit.api.CheckableKind;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.DrawableKind;
import org.puzzlekit.api.SearchableKind;
import org.puzzlekit.api.ShowableKind;
import org.puzzlekit.api.kind.ClueAndAnswer;
import org.puzzlekit.api.kind.DrawOptions;
import org.puzzlekit.api.kind.Drawing;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;

/** Draws, shows, checks and searches crosswords. */
public final class CrosswordKind
    implements DrawableKind, ShowableKind, CheckableKind, SearchableKind {
  /** For the service loader. */
  public CrosswordKind() {}

  @Override
  public String kind() {
    return Crossword.KIND;
  }

  @Override
  public Drawing draw(Puzzle puzzle, DrawOptions options, Context context) {
    return CrosswordDrawing.of(Acrostics.forReading((Crossword) puzzle, true), options, context);
  }

  @Override
  public void show(Puzzle puzzle, boolean solution, Screen screen) {
    CrosswordView.print(Acrostics.forReading((Crossword) puzzle, false), solution, screen);
  }

  @Override
  public List<Flaw> check(Puzzle puzzle, Duration timeout) {
    List<Flaw> flaws = new ArrayList<>(ClueChecks.of((Crossword) puzzle));
    if (!((Crossword) puzzle).isAcrostic()) {
      flaws.addAll(GridChecks.of((Crossword) puzzle));
    }
    flaws.addAll(LabelChecks.of((Crossword) puzzle));
    return flaws;
  }

  @Override
  public List<ClueAndAnswer> cluesAndAnswers(Puzzle puzzle) {
    return CluesAndAnswers.of((Crossword) puzzle);
  }
}
