package org.puzzlekit.kind.crossword;

import java.util.Optional;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.kind.Canvas;
import org.puzzlekit.api.kind.DrawOptions;
import org.puzzlekit.api.kind.Drawing;
import org.puzzlekit.api.kind.Shades;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Side;

/** A crossword's grid, with its blocks, colours, circles and bars, and its clues. */
final class CrosswordDrawing {
  private static final Rgb SHADED_CELL = new Rgb(0xDCDCDC);

  private final Grid grid;
  private final boolean solved;
  private final boolean concealed;
  private final Rgb blockColor;
  private final CellText cellText;

  private CrosswordDrawing(Crossword puzzle, DrawOptions options, Context context) {
    grid = puzzle.grid();
    solved = options.wantsSolution() && puzzle.solution() == Crossword.Solution.PRESENT;
    concealed = puzzle.isDiagramless() && !solved;
    blockColor = options.blockColor();
    cellText = new CellText(context);
  }

  static Drawing of(Crossword puzzle, DrawOptions options, Context context) {
    if (options.wantsSolution()) {
      reportMissingAnswers(puzzle, context);
    }
    CrosswordDrawing grid = new CrosswordDrawing(puzzle, options, context);
    Drawing.Builder drawing =
        Drawing.builder(puzzle.width(), puzzle.height(), grid::paint)
            .solved(grid.solved)
            .subtitle(subtitleOf(puzzle))
            .usefulWithoutLists();
    for (ClueList list : puzzle.clueLists()) {
      if (list.clues().stream().anyMatch(clue -> !clue.textWithEnumeration().plain().isBlank())) {
        drawing.list(
            list.heading(), list.clues().stream().map(clue -> grid.itemOf(clue, puzzle)).toList());
      }
    }
    return drawing.build();
  }

  private static String subtitleOf(Crossword puzzle) {
    if (puzzle.isDiagramless()) {
      return "Diagramless";
    }
    return puzzle.isAcrostic()
        ? "Acrostic"
        : puzzle.features().contains(CrosswordFeatures.CODED_LABELS) ? "Coded grid" : "";
  }

  private Drawing.Item itemOf(Clue clue, Crossword puzzle) {
    Text.Builder text = Text.builder().append(clue.textWithEnumeration());
    if (solved && !clue.explanation().isEmpty()) {
      text.append("\n").append(clue.explanation().plain(), Text.Style.ITALIC);
    }
    return new Drawing.Item(puzzle.labelOf(clue), text.build());
  }

  private static void reportMissingAnswers(Crossword puzzle, Context context) {
    if (puzzle.solution() == Crossword.Solution.LOCKED) {
      context.loss(
          "locked-solution",
          "the answers are not shown, as the solution is locked; unlock it first");
    } else if (puzzle.solution() == Crossword.Solution.WITHHELD) {
      context.loss("solution", "the answers are not shown, as the puzzle has no solution");
    } else if (puzzle.features().contains(CrosswordFeatures.PARTIAL_SOLUTION)) {
      context.loss("partial-solution", "some cells are blank as the solution has gaps");
    }
  }

  private void paint(Canvas canvas) {
    canvas.fillCells((x, y) -> background(shown(x, y)));
    canvas.gridLines(1 / 48.0, Rgb.BLACK, (x, y, top) -> cellsAtEdge(x, y, top) == 2);
    canvas.gridLines(1 / 20.0, Rgb.BLACK, (x, y, top) -> cellsAtEdge(x, y, top) == 1);
    if (!concealed) {
      canvas.gridLines(1 / 10.0, Rgb.BLACK, this::hasBar);
    }
    Canvas.Area area = canvas.visible();
    for (int y = area.firstRow(); y < area.endRow(); y++) {
      for (int x = area.firstColumn(); x < area.endColumn(); x++) {
        Cell cell = shown(x, y);
        Rgb background = background(cell);
        if (cell.style().isCircled()) {
          canvas.ring(x + 0.5, y + 0.5, 0.48, 1 / 56.0, Shades.legibleOn(background));
        }
        cellText.draw(
            canvas,
            new CellText.Box(x, y, background),
            cell,
            solved && !cell.answer().isEmpty() ? cell.answerToShow() : cell.given());
      }
    }
  }

  // Numbers, circles and shading would all tell the solver of a diagramless where blocks are not.
  private Cell shown(int x, int y) {
    Cell cell = grid.cell(x, y);
    if (!concealed) {
      return cell;
    }
    return cell.isOpen() && !cell.given().isEmpty()
        ? Cell.EMPTY.withGiven(cell.given())
        : Cell.EMPTY;
  }

  private Rgb background(Cell cell) {
    Optional<Rgb> stated = cell.style().background();
    if (cell.isBlock()) {
      // A white block would pass for a cell to fill in.
      return stated
          .filter(color -> !Shades.areAlike(color, Rgb.BLACK) && !Shades.areAlike(color, Rgb.WHITE))
          .orElse(blockColor);
    }
    return stated.orElse(cell.style().isShaded() ? SHADED_CELL : Rgb.WHITE);
  }

  private int cellsAtEdge(int x, int y, boolean top) {
    return (exists(x, y) ? 1 : 0) + (exists(top ? x : x - 1, top ? y - 1 : y) ? 1 : 0);
  }

  private boolean exists(int x, int y) {
    return grid.contains(x, y) && !shown(x, y).isAbsent();
  }

  private boolean hasBar(int x, int y, boolean top) {
    if (grid.contains(x, y)) {
      return grid.hasBar(x, y, top ? Side.TOP : Side.LEFT);
    }
    return top ? grid.hasBar(x, y - 1, Side.BOTTOM) : grid.hasBar(x - 1, y, Side.RIGHT);
  }
}
