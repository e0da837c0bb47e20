package org.puzzlekit.format.print;

import java.util.Locale;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.nonogram.Nonogram;

/** A puzzle's grid as a table of square cells, laid out once for every format. */
interface Diagram {
  /** The most cells, clue margins included: room for a busy 512x512 nonogram. */
  int MAX_CELLS = 640_000;

  /** The most cells a side. */
  int MAX_SIDE = 4096;

  /**
   * The grid under the options {@code solution} and {@code blocks}.
   *
   * @throws FormatException if it is too large to draw legibly
   */
  static Diagram of(Puzzle puzzle, Typesetter typesetter, Context context) throws FormatException {
    boolean wanted = Boolean.parseBoolean(context.option(Renderings.SOLUTION));
    Diagram diagram =
        puzzle instanceof Crossword crossword
            ? new CrosswordDiagram(crossword, wanted, typesetter, context)
            : new NonogramDiagram((Nonogram) puzzle, wanted, typesetter, context);
    int columns = diagram.columns();
    int rows = diagram.rows();
    if ((long) columns * rows > MAX_CELLS || Math.max(columns, rows) > MAX_SIDE) {
      throw FormatException.refused(
          String.format(
              Locale.ROOT,
              "the drawing would be %dx%d cells; it can have %d in all and %d a side",
              columns,
              rows,
              MAX_CELLS,
              MAX_SIDE));
    }
    return diagram;
  }

  int columns();

  int rows();

  /** Whether the answers are drawn. */
  boolean isSolved();

  /** The side of a cell in a picture that has room, in pixels. */
  int cellPixels();

  /** The smallest cell that can be solved on paper, in points. */
  double leastCellPoints();

  /** The largest cell that looks right on paper, in points. */
  double mostCellPoints();

  /** Draws the cells in view. Lines along the edge overhang it by under a tenth of a cell. */
  void draw(Surface surface, View view);
}
