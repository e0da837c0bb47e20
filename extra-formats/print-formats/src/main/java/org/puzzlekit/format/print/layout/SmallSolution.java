package org.puzzlekit.format.print.layout;

import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.format.print.options.PrintOptions;
import org.puzzlekit.format.print.surface.Diagram;
import org.puzzlekit.format.print.surface.Pages;
import org.puzzlekit.format.print.surface.Paper;
import org.puzzlekit.format.print.surface.View;
import org.puzzlekit.format.print.text.Typesetter;
import org.puzzlekit.model.Puzzle;

/** Lays out a solution for the back of a booklet: six to a page, or a large one alone. */
public final class SmallSolution {
  /** The height of the space above the grid, which the booklet fills with a caption. */
  public static final double CAPTION_ROOM = 16;

  /** The height of the heading on a page of solutions. */
  public static final double HEADING_ROOM = 30;

  /** The space to the right of a solution and under it. */
  public static final double GAP = 14;

  private static final double LARGEST_CELL = 32;

  private SmallSolution() {}

  /** The part of a page that solutions fill. */
  public static Paper areaOn(Paper paper) {
    return new Paper(paper.textWidth() + GAP, paper.height() - 2 * Paper.MARGIN - HEADING_ROOM);
  }

  /** Draws nothing if the puzzle has no answers. */
  public static void draw(Puzzle puzzle, Pages pages, Typesetter typesetter, Context context)
      throws FormatException {
    Diagram diagram = Diagram.ofSmallSolution(puzzle, typesetter, context);
    if (diagram.drawing().isSolved()) {
      Paper whole = areaOn(Paper.of(context));
      Paper sixth = new Paper(whole.width() / 2, whole.height() / 3);
      // Printed letters can be smaller than written ones.
      String type = context.option(PrintOptions.TYPE_SIZE);
      double growth = type.isEmpty() ? 1 : Math.max(1, Double.parseDouble(type) / 8);
      Paper tile =
          cellOn(sixth, diagram) >= 0.65 * growth * diagram.drawing().leastCellPoints()
              ? sixth
              : whole;
      diagram.draw(pages.next(tile), View.whole(diagram, 0, CAPTION_ROOM, cellOn(tile, diagram)));
    }
  }

  private static double cellOn(Paper tile, Diagram diagram) {
    return Math.min(
        LARGEST_CELL,
        Math.min(
            (tile.width() - GAP) / diagram.columns(),
            (tile.height() - CAPTION_ROOM - GAP) / diagram.rows()));
  }
}
