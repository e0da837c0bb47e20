package org.puzzlekit.kind.crossword;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.model.crossword.Side;

/**
 * A crossword's grid in box-drawing characters: a cell is a line for its label and one for its
 * letter. Cells are narrowed if that makes the grid fit; otherwise it is shown in parts.
 */
final class GridView {
  private static final int WIDE = 3;
  private static final int NARROW = 2;
  private static final Rgb SHADE = new Rgb(0xC8C8C8);
  // Indexed by the lines that meet: 1 up, 2 right, 4 down, 8 left.
  private static final String JOINTS = " ╵╶└╷│┌├╴┘─┴┐┤┬┼";

  private final Grid grid;
  private final boolean solution;
  private final Screen screen;
  private final int inner;
  private final Set<String> footnotes = new LinkedHashSet<>();

  GridView(Grid grid, boolean solution, Screen screen) {
    this.grid = grid;
    this.solution = solution;
    this.screen = screen;
    inner =
        grid.width() > columnsThatFit(WIDE) && grid.width() <= columnsThatFit(NARROW)
            ? NARROW
            : WIDE;
  }

  static int columnsOfWideCells(Screen screen) {
    return (screen.width() - 1) / (WIDE + 1);
  }

  private int columnsThatFit(int inside) {
    return (screen.width() - 1) / (inside + 1);
  }

  void print() {
    int parts = 1 + (grid.width() - 1) / columnsThatFit(inner);
    int each = 1 + (grid.width() - 1) / parts;
    for (int first = 0; first < grid.width(); first += each) {
      int end = Math.min(grid.width(), first + each);
      if (parts > 1) {
        screen.println((first > 0 ? "\n" : "") + "Columns " + (first + 1) + " to " + end);
      }
      for (int y = 0; y < grid.height(); y++) {
        printRow(y, first, end);
      }
      printBorder(grid.height(), first, end, Map.of());
    }
    footnotes.forEach(note -> screen.paragraph(Text.of(note)));
  }

  /**
   * In a narrow cell, a label of three characters also takes the place of the line on its left.
   * Where it would then touch the label before it, it stands on the line above instead.
   */
  private void printRow(int y, int first, int end) {
    Map<Integer, String> raised = new HashMap<>();
    List<String> labels = new ArrayList<>();
    String before = "";
    for (int x = first; x < end; x++) {
      String label = fit(grid.cell(x, y).label(), WIDE, new Position(x, y));
      if (Screen.widthOf(label) > inner
          && Screen.widthOf(before) >= inner
          && !grid.hasBar(x, y, Side.TOP)) {
        raised.put(x, label);
        label = "";
      }
      labels.add(label);
      before = label;
    }
    printBorder(y, first, end, raised);
    printCells(y, first, end, x -> labels.get(x - first));
    printCells(y, first, end, x -> letter(grid.cell(x, y), new Position(x, y)));
  }

  private void printBorder(int y, int first, int end, Map<Integer, String> raised) {
    for (int x = first; x < end; x++) {
      boolean bar =
          y < grid.height() ? grid.hasBar(x, y, Side.TOP) : grid.hasBar(x, y - 1, Side.BOTTOM);
      screen.print(
          raised.getOrDefault(
              x, joint(x, y) + (bar ? "━" : hasTopEdge(x, y) ? "─" : " ").repeat(inner)));
    }
    screen.println(joint(end, y));
  }

  private String joint(int x, int y) {
    int lines =
        (hasLeftEdge(x, y - 1) ? 1 : 0)
            | (hasTopEdge(x, y) ? 2 : 0)
            | (hasLeftEdge(x, y) ? 4 : 0)
            | (hasTopEdge(x - 1, y) ? 8 : 0);
    return JOINTS.substring(lines, lines + 1);
  }

  private void printCells(int y, int first, int end, IntFunction<String> content) {
    for (int x = first; x < end; x++) {
      String text = content.apply(x);
      int spare = inner - Screen.widthOf(text);
      screen.print(spare < 0 ? "" : leftEdge(x, y));
      printFilled(grid.cell(x, y), text + " ".repeat(Math.max(0, spare)));
    }
    screen.println(leftEdge(end, y));
  }

  private String leftEdge(int x, int y) {
    boolean bar =
        x < grid.width() ? grid.hasBar(x, y, Side.LEFT) : grid.hasBar(x - 1, y, Side.RIGHT);
    return bar ? "┃" : hasLeftEdge(x, y) ? "│" : " ";
  }

  private String letter(Cell cell, Position at) {
    String value = solution && !cell.answer().isEmpty() ? cell.answerToShow() : cell.given();
    if (!cell.style().isCircled()) {
      String shown = fit(value, inner, at);
      return Screen.widthOf(shown) == 1 ? " " + shown : shown;
    }
    String shown = fit(value, 1, at);
    shown += Screen.widthOf(shown) == 0 ? " " : "";
    if (inner == WIDE) {
      return "(" + shown + ")";
    }
    footnotes.add("○ marks a circled cell.");
    return "○" + shown;
  }

  /** The value if there is room, else its start and a star that refers to a line below the grid. */
  private String fit(String value, int room, Position at) {
    String printable = Screen.printable(value);
    if (Screen.widthOf(printable) <= room) {
      return printable;
    }
    footnotes.add("* " + at + ": " + printable);
    String start = Character.toString(printable.codePointAt(0));
    return (Screen.widthOf(start) < room ? start : "") + "*";
  }

  private void printFilled(Cell cell, String content) {
    Optional<Rgb> background =
        cell.style()
            .background()
            .or(() -> cell.style().isShaded() ? Optional.of(SHADE) : Optional.empty());
    if (background.isPresent() && screen.hasColor()) {
      screen.print(content, background.get());
    } else {
      screen.print(content.replace(' ', cell.isBlock() ? '█' : background.isPresent() ? '░' : ' '));
    }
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
}
