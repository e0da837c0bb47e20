package org.puzzlekit.kind.nonogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.kind.Canvas;
import org.puzzlekit.api.kind.DrawOptions;
import org.puzzlekit.api.kind.Drawing;
import org.puzzlekit.api.kind.Shades;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/** A nonogram's grid, with a cell for each clue number above it and to its left. */
final class NonogramDrawing {
  private static final Rgb FAINT_LINE = new Rgb(0x8C8C8C);
  private static final int GROUP = 5;
  private static final double SWATCH_HEIGHT = 0.2;
  private static final double TINT = 0.16;

  private final Nonogram puzzle;

  private final @Nullable Picture goal;
  private final int clueColumns;
  private final int clueRows;
  private final Rgb[] shades;
  private final boolean colored;

  private NonogramDrawing(Nonogram puzzle, DrawOptions options, Context context) {
    this.puzzle = puzzle;
    goal = options.wantsSolution() ? puzzle.goal().orElse(null) : null;
    if (options.wantsSolution() && goal == null) {
      context.loss("goal", "the answers are not shown, as the puzzle has no goal; solve it first");
    }
    clueColumns = options.isSmall() ? 0 : longest(puzzle.rows());
    clueRows = options.isSmall() ? 0 : longest(puzzle.columns());
    shades = new Rgb[puzzle.palette().inkCount() + 1];
    Arrays.setAll(shades, puzzle.palette()::displayShade);
    List<Integer> inks = puzzle.inksInUse();
    colored = inks.size() > 1 || inks.stream().anyMatch(ink -> !shades[ink].equals(Rgb.BLACK));
    if (!colored && !inks.isEmpty()) {
      shades[inks.get(0)] = options.blockColor();
    }
    reportAlikeShades(context);
  }

  static Drawing of(Nonogram puzzle, DrawOptions options, Context context) {
    NonogramDrawing grid = new NonogramDrawing(puzzle, options, context);
    return Drawing.builder(
            grid.clueColumns + puzzle.width(), grid.clueRows + puzzle.height(), grid::paint)
        .solved(grid.goal != null)
        .subtitle(puzzle.width() + " × " + puzzle.height())
        // A description tends to name the picture.
        .notesAreSpoilers()
        .cellSize(24, options.isSmall() ? 2 : 7, 26)
        .build();
  }

  private static int longest(List<List<Block>> lines) {
    return Math.max(1, lines.stream().mapToInt(List::size).max().orElse(0));
  }

  private void reportAlikeShades(Context context) {
    List<Integer> drawn = new ArrayList<>(puzzle.inksInUse());
    if (goal != null) {
      drawn.add(0);
    }
    for (int i = 0; i < drawn.size(); i++) {
      for (int j = 0; j < i; j++) {
        Rgb one = shades[drawn.get(j)];
        Rgb other = shades[drawn.get(i)];
        if (Shades.areAlike(one, other)) {
          context.loss("shades", "the colours " + one + " and " + other + " cannot be told apart");
          return;
        }
      }
    }
  }

  private void paint(Canvas canvas) {
    canvas.fillCells(this::background);
    Canvas.Area area = canvas.visible();
    for (int row = area.firstRow(); row < area.endRow(); row++) {
      for (int column = area.firstColumn(); column < area.endColumn(); column++) {
        int length = numberAt(column, row);
        Block block = colored ? blockAt(column, row) : null;
        if (block != null) {
          paintColoredNumber(canvas, column, row, block);
        } else if (length >= 0) {
          canvas.cellText(column, row, Integer.toString(length), Rgb.BLACK);
        }
      }
    }
    canvas.gridLines(1 / 28.0, FAINT_LINE, this::hasLine);
    canvas.gridLines(1 / 12.0, Rgb.BLACK, this::hasHeavyLine);
  }

  /**
   * Small light digits on a dark colour fill in when printed, so the colour stands under black
   * ones.
   */
  private void paintColoredNumber(Canvas canvas, int column, int row, Block block) {
    canvas.fill(column, row + 1 - SWATCH_HEIGHT, 1, SWATCH_HEIGHT, shades[block.color()]);
    String number = Integer.toString(block.length());
    double size = Math.min(0.68, 0.84 / canvas.widthOf(number));
    canvas.text(
        number,
        column + 0.5,
        row + (1 - SWATCH_HEIGHT + size * Canvas.CAP_HEIGHT) / 2,
        size,
        Canvas.Align.CENTER,
        Rgb.BLACK);
  }

  private static Rgb tintOf(Rgb color) {
    int tint = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      tint |= (int) (255 - (255 - (color.value() >> shift & 0xFF)) * TINT) << shift;
    }
    return new Rgb(tint);
  }

  private Rgb background(int column, int row) {
    if (column >= clueColumns && row >= clueRows) {
      return goal == null ? Rgb.WHITE : shades[goal.color(column - clueColumns, row - clueRows)];
    }
    Block block = colored ? blockAt(column, row) : null;
    return block == null ? Rgb.WHITE : tintOf(shades[block.color()]);
  }

  /** The clue number in a cell, 0 beside an empty line, or -1 for none. */
  private int numberAt(int column, int row) {
    Block block = blockAt(column, row);
    if (block != null) {
      return block.length();
    }
    boolean besideGrid =
        (column == clueColumns - 1 && row >= clueRows)
            || (row == clueRows - 1 && column >= clueColumns);
    return besideGrid ? 0 : -1;
  }

  private @Nullable Block blockAt(int column, int row) {
    if ((column < clueColumns) == (row < clueRows)) {
      return null;
    }
    boolean above = row < clueRows;
    List<Block> clue =
        above ? puzzle.columns().get(column - clueColumns) : puzzle.rows().get(row - clueRows);
    int index = clue.size() - (above ? clueRows - row : clueColumns - column);
    return index < 0 ? null : clue.get(index);
  }

  // The grid's lines run on through the margins to lead the eye; only coloured numbers get boxes.
  private boolean hasLine(int column, int row, boolean top) {
    return (top ? row >= clueRows : column >= clueColumns)
        || (colored && blockAt(column, row) != null);
  }

  private boolean hasHeavyLine(int column, int row, boolean top) {
    int offset = top ? row - clueRows : column - clueColumns;
    return offset >= 0
        && (offset % GROUP == 0 || offset == (top ? puzzle.height() : puzzle.width()));
  }
}
