package org.puzzlekit.format.exolve;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.support.Letters;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Side;

/** Writes the grid, its colours, and the options that Exolve needs to accept its letters. */
final class ExolveGridWriter {
  private static final String ESCAPED = "|_+@!~*.?&";
  // A comment, the marks of shaped cells, and what would end a script's string in a page.
  private static final Pattern UNWRITABLE = Pattern.compile("[\\s\\p{Z}\\p{C}#{\\[`\\\\]");

  private final Crossword puzzle;
  private final Context context;
  private final Set<String> options = new LinkedHashSet<>();
  private final Set<Integer> otherCharacters = new TreeSet<>();

  private ExolveGridWriter(Crossword puzzle, Context context) {
    this.puzzle = puzzle;
    this.context = context;
  }

  /** Gives each section's name and content. */
  static void write(Crossword puzzle, Context context, BiConsumer<String, String> section)
      throws FormatException {
    ExolveGridWriter writer = new ExolveGridWriter(puzzle, context);
    Grid grid = puzzle.grid();
    if (puzzle.isDiagramless() && !writer.writesDiagramless()) {
      context.loss(
          "diagramless", "exolve holds a diagramless only with its answers and without rebuses");
    }
    StringBuilder rows = new StringBuilder();
    Map<Rgb, StringBuilder> colors = new LinkedHashMap<>();
    for (int y = 0; y < grid.height(); y++) {
      StringBuilder row = new StringBuilder();
      for (int x = 0; x < grid.width(); x++) {
        String cell = writer.letters(grid.cell(x, y)) + writer.marks(x, y);
        row.append(cell).append(" ".repeat(Math.max(1, 3 - cell.length())));
        String name = " r" + (grid.height() - y) + "c" + (x + 1);
        grid.cell(x, y)
            .style()
            .background()
            .ifPresent(
                color -> colors.computeIfAbsent(color, unused -> new StringBuilder()).append(name));
      }
      rows.append("\n    ").append(row.toString().stripTrailing());
    }
    writer.options().forEach(option -> section.accept("option", " " + option));
    section.accept("grid", rows.toString());
    colors.forEach((color, cells) -> section.accept("colour", " " + color + cells));
  }

  /** A mark puts a bar after or under its cell, so none can stand along the left or top edge. */
  static boolean holdsAllBars(Grid grid) {
    return IntStream.range(0, grid.height()).noneMatch(y -> grid.hasBar(0, y, Side.LEFT))
        && IntStream.range(0, grid.width()).noneMatch(x -> grid.hasBar(x, 0, Side.TOP));
  }

  private boolean writesDiagramless() {
    return puzzle.isDiagramless()
        && puzzle.solution() == Crossword.Solution.PRESENT
        && !puzzle.features().contains(CrosswordFeatures.REBUS);
  }

  private String letters(Cell cell) throws FormatException {
    if (!cell.isOpen() || cell.answer().isEmpty()) {
      return !cell.isOpen() ? "." : puzzle.solution() == Crossword.Solution.PRESENT ? "?" : "0";
    }
    String answer = Letters.upperCase(cell.answer());
    if (UNWRITABLE.matcher(answer).find()
        || (answer.equals("0")
            && puzzle.grid().cells().stream()
                .allMatch(other -> !other.isOpen() || other.answer().equals("0")))) {
      throw FormatException.refused(
          "exolve cannot hold the answer \"" + answer + "\" in a cell; use ipuz");
    } else if (!answer.equals(cell.answer())) {
      context.loss("answers", "the lower-case answers are written in capitals");
    }
    if (cell.isRebus()) {
      options.add("rebus-cells");
    }
    StringBuilder written = new StringBuilder();
    answer
        .codePoints()
        .forEach(
            c -> {
              if (c < 'A' || c > 'Z') {
                otherCharacters.add(c);
              }
              written.append(ESCAPED.indexOf(c) >= 0 ? "&" : "").appendCodePoint(c);
            });
    return written.toString();
  }

  private String marks(int x, int y) {
    Grid grid = puzzle.grid();
    Cell cell = grid.cell(x, y);
    boolean right = grid.hasBar(x, y, Side.RIGHT);
    boolean below = grid.hasBar(x, y, Side.BOTTOM);
    boolean given = !cell.given().isEmpty() && cell.given().equalsIgnoreCase(cell.answer());
    if (!cell.given().isEmpty()
        && !(given && cell.given().equals(Letters.upperCase(cell.answer())))) {
      context.loss(
          "given-letters",
          "exolve cannot hold a given letter other than the cell's answer in capitals");
    }
    return (right && below ? "+" : right ? "|" : below ? "_" : "")
        + (cell.style().isCircled() ? "@" : "")
        + (given ? "!" : "")
        + (writesDiagramless() ? "*" : "");
  }

  private Set<String> options() {
    if (!otherCharacters.isEmpty()) {
      options.add(
          "allow-chars:"
              + otherCharacters.stream().map(Character::toString).collect(Collectors.joining()));
    }
    return options;
  }
}
