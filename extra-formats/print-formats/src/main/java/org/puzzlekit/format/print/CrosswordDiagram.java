package org.puzzlekit.format.print;

import java.util.Optional;
import org.puzzlekit.api.Context;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Side;

/** A crossword's grid: blocks, colours, circles, bars and the text in cells. */
final class CrosswordDiagram implements Diagram {
  private final Grid grid;
  private final boolean solved;
  private final boolean concealed;
  private final Rgb blockColor;
  private final CellText cellText;

  CrosswordDiagram(
      Crossword puzzle, boolean solutionWanted, Typesetter typesetter, Context context) {
    grid = puzzle.grid();
    solved = solutionWanted && puzzle.solution() == Crossword.Solution.PRESENT;
    concealed = puzzle.isDiagramless() && !solved;
    blockColor = Shades.ofBlocks(context);
    cellText = new CellText(typesetter, context);
    if (solutionWanted) {
      reportMissingAnswers(puzzle, context);
    }
  }

  private static void reportMissingAnswers(Crossword puzzle, Context context) {
    if (puzzle.solution() == Crossword.Solution.LOCKED) {
      context.loss(
          "locked-solution", "the grid is blank as the solution is locked; unlock it first");
    } else if (puzzle.solution() == Crossword.Solution.WITHHELD) {
      context.loss("solution", "the grid is blank as the puzzle has no solution");
    } else if (puzzle.features().contains(CrosswordFeatures.PARTIAL_SOLUTION)) {
      context.loss("partial-solution", "some cells are blank as the solution has gaps");
    }
  }

  @Override
  public int columns() {
    return grid.width();
  }

  @Override
  public int rows() {
    return grid.height();
  }

  @Override
  public boolean isSolved() {
    return solved;
  }

  @Override
  public int cellPixels() {
    return 48;
  }

  @Override
  public double leastCellPoints() {
    return 12;
  }

  @Override
  public double mostCellPoints() {
    return 34;
  }

  @Override
  public void draw(Surface surface, View view) {
    double side = view.cell();
    CellFills.draw(surface, view, (x, y) -> background(shown(x, y)));
    GridLines.draw(surface, view, side / 48, Rgb.BLACK, (x, y, top) -> cellsAtEdge(x, y, top) == 2);
    GridLines.draw(surface, view, side / 20, Rgb.BLACK, (x, y, top) -> cellsAtEdge(x, y, top) == 1);
    if (!concealed) {
      GridLines.draw(surface, view, side / 10, Rgb.BLACK, this::hasBar);
    }
    for (int y = view.firstRow(); y < view.endRow(); y++) {
      for (int x = view.firstColumn(); x < view.endColumn(); x++) {
        Cell cell = shown(x, y);
        Rgb background = background(cell);
        if (cell.style().isCircled()) {
          Rgb color = Shades.legibleOn(background);
          surface.ring(
              view.left(x) + side / 2, view.top(y) + side / 2, side * 0.48, side / 56, color);
        }
        CellText.Box box = new CellText.Box(view.left(x), view.top(y), side, background);
        cellText.draw(
            surface,
            box,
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
    return stated.orElse(cell.style().isShaded() ? Shades.SHADED_CELL : Rgb.WHITE);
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
