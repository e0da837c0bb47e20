package org.puzzlekit.kind.crossword;

import java.util.Collection;
import java.util.Collections;
import java.util.StringJoiner;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** A crossword as text: its grid, and under it the clues. */
final class CrosswordView {
  private static final int LABEL_WIDTH = 4;

  private CrosswordView() {}

  static void print(Crossword puzzle, boolean solution, Screen screen) {
    Grid grid =
        puzzle.isAcrostic()
            ? Acrostics.quotation(puzzle, GridView.columnsOfWideCells(screen))
            : puzzle.grid();
    if (puzzle.isDiagramless() && !solution) {
      grid =
          Grid.of(
              grid.width(), grid.height(), Collections.nCopies(grid.cells().size(), Cell.EMPTY));
    }
    new GridView(grid, solution, screen).print();
    // An acrostic's corner texts only repeat which clue lists the cell.
    if (!puzzle.isAcrostic()) {
      printCornerTexts(grid, screen);
    }
    boolean answers = solution && puzzle.solution() == Crossword.Solution.PRESENT;
    if (solution && !answers) {
      screen.paragraph(
          Text.of(
              puzzle.solution() == Crossword.Solution.LOCKED
                  ? "The solution is locked; unlock it first."
                  : "The file has no solution."));
    }
    for (ClueList list : puzzle.clueLists()) {
      if (!list.clues().isEmpty()) {
        screen.println().heading(list.heading());
        list.clues().forEach(clue -> printClue(puzzle, clue, answers, screen));
      }
    }
  }

  private static void printCornerTexts(Grid grid, Screen screen) {
    StringJoiner texts = new StringJoiner("; ", "Corner texts: ", "").setEmptyValue("");
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        Collection<String> captions = grid.cell(x, y).style().captions().values();
        if (!captions.isEmpty()) {
          texts.add(String.join(" ", captions) + " in " + new Position(x, y));
        }
      }
    }
    if (texts.length() > 0) {
      screen.paragraph(Text.of(texts.toString()));
    }
  }

  private static void printClue(Crossword puzzle, Clue clue, boolean answers, Screen screen) {
    String label = puzzle.labelOf(clue);
    Text.Builder text = Text.builder().append(clue.textWithEnumeration().strip());
    if (answers && !clue.cells().isEmpty()) {
      text.append("  ").append("[" + puzzle.answerTo(clue) + "]", Text.Style.BOLD);
    }
    screen.paragraph(
        " ".repeat(Math.max(0, LABEL_WIDTH - Screen.widthOf(label))) + label + "  ", text.build());
  }
}
