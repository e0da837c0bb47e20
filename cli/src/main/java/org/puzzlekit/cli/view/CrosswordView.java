package org.puzzlekit.cli.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.model.crossword.Side;

/** A crossword in box-drawing characters: a cell is a line for its label and one for its letter. */
public final class CrosswordView {
  private static final int INNER = 3;
  private static final Rgb SHADE = new Rgb(0xC8C8C8);
  // Indexed by the lines that meet: 1 up, 2 right, 4 down, 8 left.
  private static final String JOINTS = " ╵╶└╷│┌├╴┘─┴┐┤┬┼";

  private final Crossword puzzle;
  private final Grid grid;
  private final boolean solution;
  private final Paint paint;
  private final List<String> footnotes = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  public CrosswordView(Crossword puzzle, boolean solution, Paint paint) {
    this.puzzle = puzzle;
    this.solution = solution;
    this.paint = paint;
    this.grid = puzzle.isDiagramless() && !solution ? concealed(puzzle.grid()) : puzzle.grid();
  }

  private static Grid concealed(Grid grid) {
    return Grid.of(
        grid.width(), grid.height(), Collections.nCopies(grid.cells().size(), Cell.EMPTY));
  }

  public String draw() {
    for (int y = 0; y <= grid.height(); y++) {
      border(y);
      if (y < grid.height()) {
        cells(y, true);
        cells(y, false);
      }
    }
    footnotes.forEach(note -> text.append(note).append('\n'));
    if (solution && puzzle.solution() != Crossword.Solution.PRESENT) {
      boolean locked = puzzle.solution() == Crossword.Solution.LOCKED;
      text.append(
          locked
              ? "The solution is locked; puzzlekit unlock restores it.\n"
              : "The file has no solution.\n");
    }
    puzzle.clueLists().stream().filter(list -> !list.clues().isEmpty()).forEach(this::clues);
    return text.toString();
  }

  private void border(int y) {
    for (int x = 0; x <= grid.width(); x++) {
      int lines =
          (hasLeftEdge(x, y - 1) ? 1 : 0)
              | (hasTopEdge(x, y) ? 2 : 0)
              | (hasLeftEdge(x, y) ? 4 : 0)
              | (hasTopEdge(x - 1, y) ? 8 : 0);
      text.append(JOINTS.charAt(lines));
      if (x < grid.width()) {
        boolean bar =
            y < grid.height() ? grid.hasBar(x, y, Side.TOP) : grid.hasBar(x, y - 1, Side.BOTTOM);
        text.append((bar ? "━" : hasTopEdge(x, y) ? "─" : " ").repeat(INNER));
      }
    }
    text.append('\n');
  }

  private void cells(int y, boolean labels) {
    for (int x = 0; x <= grid.width(); x++) {
      boolean bar =
          x < grid.width() ? grid.hasBar(x, y, Side.LEFT) : grid.hasBar(x - 1, y, Side.RIGHT);
      text.append(bar ? '┃' : hasLeftEdge(x, y) ? '│' : ' ');
      if (x < grid.width()) {
        Cell cell = grid.cell(x, y);
        Position at = new Position(x, y);
        text.append(fill(cell, labels ? fit(cell.label(), INNER, at) : letter(cell, at)));
      }
    }
    text.append('\n');
  }

  private String letter(Cell cell, Position at) {
    String value = solution && !cell.answer().isEmpty() ? cell.answerToShow() : cell.given();
    boolean circled = cell.style().isCircled();
    String shown = fit(value, circled ? 1 : INNER, at);
    if (circled) {
      return "(" + (shown.isEmpty() ? " " : shown) + ")";
    }
    return Printable.width(shown) == 1 ? " " + shown : shown;
  }

  /** The value if there is room, else its start and a star that refers to a line below the grid. */
  private String fit(String value, int room, Position at) {
    String printable = Printable.line(value);
    if (Printable.width(printable) <= room) {
      return printable;
    }
    footnotes.add("* " + at + ": " + printable);
    return (room == 1 ? "" : Character.toString(printable.codePointAt(0))) + "*";
  }

  private String fill(Cell cell, String content) {
    Optional<Rgb> background =
        cell.style()
            .background()
            .or(() -> cell.style().isShaded() ? Optional.of(SHADE) : Optional.empty());
    String padded = content + " ".repeat(INNER - Printable.width(content));
    if (background.isPresent() && paint.hasColor()) {
      return paint.on(background.get(), padded);
    }
    return padded.replace(' ', cell.isBlock() ? '█' : background.isPresent() ? '░' : ' ');
  }

  private boolean hasLeftEdge(int x, int y) {
    return exists(x, y) || exists(x - 1, y);
  }

  private boolean hasTopEdge(int x, int y) {
    return exists(x, y) || exists(x, y - 1);
  }

  private boolean exists(int x, int y) {
    return grid.contains(x, y) && !grid.cell(x, y).isAbsent();
  }

  private void clues(ClueList list) {
    text.append('\n').append(paint.bold(Printable.line(list.heading()))).append('\n');
    for (Clue clue : list.clues()) {
      String label = Printable.line(puzzle.labelOf(clue));
      String margin = " ".repeat(Math.max(0, 4 - label.length())) + label + "  ";
      text.append(margin).append(paint.text(clue.textWithEnumeration().strip(), " ".repeat(6)));
      if (solution && puzzle.solution() == Crossword.Solution.PRESENT && !clue.cells().isEmpty()) {
        text.append("  ").append(paint.bold(Printable.line("[" + puzzle.answerTo(clue) + "]")));
      }
      text.append('\n');
    }
  }
}
