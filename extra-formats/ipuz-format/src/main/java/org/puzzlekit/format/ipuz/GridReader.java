package org.puzzlekit.format.ipuz;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.text.GridRows;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.toolkit.json.Json;

/** Joins the {@code puzzle}, {@code solution} and {@code saved} arrays into one grid. */
final class GridReader {
  private static final Json.Literal ZERO = Json.number(0);
  private static final Set<String> CUSTOMARY_EMPTIES = Set.of("0", ":");

  private final IpuzExtras extras;
  private final ReadContext context;
  private final Map<String, Object> dimensions;
  private final Styles styles;
  private final List<?> layout;
  private final List<?> solution;
  private final List<?> saved;
  private final String block;
  private final Set<String> empties;
  private final boolean solutionRepeatsLayout;
  // Strings such as "0" that would mean "empty", but that the file uses in its solution alone.
  private final Set<String> answersLikeEmpties;
  private final boolean integersAreAnswers;

  /** Removes the keys that it reads from {@code top}. */
  GridReader(Map<String, Object> top, IpuzExtras extras, ReadContext context) {
    this.extras = extras;
    this.context = context;
    dimensions = Json.members(top.remove("dimensions"));
    styles = new Styles(Json.object(top.get("styles")), context);
    layout = takeRows(top, "puzzle");
    solution = takeRows(top, "solution");
    saved = takeRows(top, "saved");
    Object blockMarker = top.remove("block");
    Object emptyMarker = top.remove("empty");
    block = Json.isVacant(blockMarker) ? undeclaredBlock(emptyMarker) : Json.text(blockMarker);
    empties = emptyMarker == null ? CUSTOMARY_EMPTIES : Set.of(Json.text(emptyMarker));
    solutionRepeatsLayout = solution.equals(layout);
    Set<Object> inLayout = scalars(layout, "cell");
    Set<Object> inSolution = scalars(solution, "value");
    answersLikeEmpties =
        new HashSet<>(
            emptyMarker == null && !inSolution.contains(ZERO) ? CUSTOMARY_EMPTIES : Set.of());
    answersLikeEmpties.removeAll(inLayout);
    if (inSolution.stream().allMatch(value -> content(value).isEmpty())) {
      answersLikeEmpties.clear();
    }
    integersAreAnswers =
        !inSolution.contains(ZERO)
            && inSolution.stream()
                .allMatch(value -> value instanceof Json.Literal || value.equals(block))
            && IntStream.range(0, solution.size()).anyMatch(this::hasIntegerAnswer);
  }

  /** Files made from .puz sometimes keep its full stops, in both arrays. */
  private String undeclaredBlock(@Nullable Object emptyMarker) {
    Set<Object> inLayout = scalars(layout, "cell");
    boolean dots =
        inLayout.contains(".")
            && !inLayout.contains("#")
            && !".".equals(emptyMarker)
            && scalars(solution, "value").contains(".")
            && (inLayout.contains(ZERO) || inLayout.contains("0"));
    return dots ? "." : "#";
  }

  /**
   * The distinct numbers and strings in an array, each taken from under {@code key} if it is an
   * object.
   */
  private static Set<Object> scalars(List<?> rows, String key) {
    Set<Object> found = new HashSet<>();
    for (Object row : rows) {
      for (Object item : Json.array(row)) {
        Object value = item instanceof Map ? Json.object(item).get(key) : item;
        if (value != null && Json.isScalar(value)) {
          found.add(value);
        }
      }
    }
    return found;
  }

  private boolean hasIntegerAnswer(int y) {
    List<?> row = Json.array(solution.get(y));
    for (int x = 0; x < row.size(); x++) {
      Object label = item(layout, new Position(x, y));
      String text = Json.text(row.get(x));
      if (row.get(x) instanceof Json.Literal
          && Json.natural(text) > 0
          && !text.equals(
              Json.text(label instanceof Map ? Json.object(label).get("cell") : label))) {
        return true;
      }
    }
    return false;
  }

  /** A row that is written as one string has a cell for each character. */
  private static List<?> takeRows(Map<String, Object> top, String key) {
    if (!(top.get(key) instanceof List)) {
      return List.of();
    }
    return Json.array(top.remove(key)).stream()
        .map(row -> row instanceof String text ? charactersOf(text) : row)
        .toList();
  }

  private static List<String> charactersOf(String row) {
    return Lists.transform(
        Ints.asList(row.codePoints().toArray()), c -> Character.toString((int) c));
  }

  Grid read(boolean diagramless) throws FormatException {
    List<?> shape = layout.isEmpty() ? solution : layout;
    if (shape.isEmpty()) {
      throw FormatException.malformed(
          "there is no grid: \"puzzle\" must be an array of rows", "puzzle");
    }
    int height = shape.size();
    int width = shape.stream().mapToInt(row -> Json.array(row).size()).max().orElse(0);
    context.checkSize(width, height, "puzzle");
    checkSizes(width, height);

    List<Cell> cells = new ArrayList<>(width * height);
    for (int i = 0; i < width * height; i++) {
      Position at = new Position(i % width, i / width);
      cells.add(layout.isEmpty() ? Cell.EMPTY : layoutCell(item(layout, at), at));
    }
    boolean blocksHidden = cells.stream().noneMatch(Cell::isBlock);
    boolean numbered = cells.stream().anyMatch(cell -> !cell.label().isEmpty());
    boolean renumber = layout.isEmpty();
    for (int i = 0; i < cells.size(); i++) {
      Position at = new Position(i % width, i / width);
      Cell cell = cells.get(i);
      Object answer = item(solution, at);
      if (cell.style().equals(CellStyle.PLAIN)
          && answer instanceof Map
          && Json.object(answer).containsKey("style")) {
        // A style belongs in the layout, but may stand beside the answer instead.
        Map<String, Object> members = Json.members(answer);
        cell = cell.withStyle(styles.read(members.remove("style"), at, extras));
        answer = members;
      }
      if (blocksHidden
          && cell.isOpen()
          && (isBlock(answer) || (diagramless && Json.NULL.equals(answer)))) {
        if (!diagramless && numbered) {
          context.repair(
              "bad-value",
              "the solution has blocks that the grid lacks, so they are taken from it",
              "solution");
        }
        cells.set(i, Cell.BLOCK.withStyle(cell.style()).withGiven(cell.given()));
        renumber |= diagramless || !cell.label().isEmpty();
      } else {
        cells.set(i, withGuess(withAnswers(cell, answer, at), at));
      }
    }
    Grid grid = Grid.of(width, height, cells);
    return renumber ? grid.withStandardLabels() : grid;
  }

  private void checkSizes(int width, int height) throws FormatException {
    context.checkSide("width", Json.text(dimensions.get("width")), "dimensions");
    context.checkSide("height", Json.text(dimensions.get("height")), "dimensions");
    String size = width + "x" + height;
    String stated =
        Json.text(dimensions.remove("width")) + "x" + Json.text(dimensions.remove("height"));
    if (!stated.equals(size)) {
      String claim =
          stated.equals("x") ? "no dimensions are given" : "the dimensions are " + stated;
      context.repair("size-mismatch", claim + " but the grid is " + size, "dimensions");
    }
    extras.dimensions.putAll(dimensions);
    extras.describeKeys("dimension", dimensions);
    checkRows("puzzle", layout, width, height);
    checkRows("solution", solution, width, height);
    checkRows("saved", saved, width, height);
  }

  private void checkRows(String key, List<?> rows, int width, int height) {
    List<Integer> lengths = rows.stream().map(row -> Json.array(row).size()).toList();
    GridRows.compareSize("\"" + key + "\"", lengths, width, height, y -> key, context);
  }

  private static @Nullable Object item(List<?> rows, Position at) {
    List<?> row = at.y() < rows.size() ? Json.array(rows.get(at.y())) : List.of();
    return at.x() < row.size() ? row.get(at.x()) : null;
  }

  private Cell layoutCell(@Nullable Object item, Position at) {
    if (!(item instanceof Map)) {
      return bareCell(item, at);
    }
    Map<String, Object> members = Json.members(item);
    Cell cell = members.containsKey("cell") ? bareCell(members.remove("cell"), at) : Cell.EMPTY;
    cell = cell.withStyle(styles.read(members.remove("style"), at, extras));
    if (Json.isScalar(members.get("value"))) {
      cell = cell.withGiven(content(members.remove("value")));
    }
    extras.keep(at, IpuzExtras.Part.LAYOUT, members);
    return cell;
  }

  private Cell bareCell(@Nullable Object item, Position at) {
    if (item == null || Json.NULL.equals(item)) {
      return Cell.ABSENT;
    }
    if (!Json.isScalar(item) && !Json.isVacant(item)) {
      context.warning("bad-value", "a cell's label must be a number or a string", at.toString());
    }
    if (isBlock(item)) {
      return Cell.BLOCK;
    }
    return ZERO.equals(item) || empties.contains(Json.text(item))
        ? Cell.EMPTY
        : Cell.EMPTY.withLabel(HtmlText.readLabel(item));
  }

  private boolean isBlock(@Nullable Object item) {
    return Json.text(item instanceof Map ? Json.object(item).get("value") : item).equals(block);
  }

  private Cell withAnswers(Cell cell, @Nullable Object item, Position at) {
    // Unfilled grids repeat the layout in the solution, numbers included.
    if (((item instanceof Json.Literal && !integersAreAnswers) || solutionRepeatsLayout)
        && Json.natural(cell.label()) >= 0
        && Json.text(item).equals(cell.label())) {
      return cell;
    }
    if (cell.isOpen() && item instanceof String text && answersLikeEmpties.contains(text)) {
      context.note(
          "dialect",
          "\"" + text + "\" marks no empty cell elsewhere, so it is read as an answer",
          at.toString());
      return cell.withAnswer(text);
    }
    Map<String, Object> ways = Json.object(item);
    if (ways.containsKey("across")
        && ways.containsKey("down")
        && !ways.containsKey("Across")
        && !ways.containsKey("Down")) {
      Map<String, Object> capitalised = Json.members(item);
      capitalised.put("Across", capitalised.remove("across"));
      capitalised.put("Down", capitalised.remove("down"));
      return withAnswers(cell, capitalised, at);
    }
    String down = content(ways.get("Down"));
    List<?> across = Json.oneOrMany(ways.getOrDefault("Across", ways.getOrDefault("value", "")));
    if (cell.isOpen()
        && !down.isEmpty()
        && !across.isEmpty()
        && !content(across.get(0)).isEmpty()
        && !content(across.get(0)).equals(down)) {
      Map<String, Object> rest = Json.members(item);
      rest.keySet().removeAll(List.of("Across", "Down"));
      rest.put("value", across);
      return withAnswers(cell, rest, at).withDownAnswer(down);
    }
    List<String> answers = values(item, at, IpuzExtras.Part.SOLUTION);
    if (cell.isOpen() && isBlock(item)) {
      context.warning(
          "bad-value", "the solution has a block where the grid has an open cell", at.toString());
    }
    if (answers.isEmpty()) {
      return cell;
    }
    String answer = answers.get(0);
    if (!cell.isOpen()) {
      if (!answer.equals(cell.given())
          && answer.codePoints().anyMatch(Character::isLetterOrDigit)) {
        context.warning(
            "bad-value",
            "the solution has an answer where the grid has no open cell",
            at.toString());
      }
      return cell;
    }
    Cell answered = cell.equals(Cell.EMPTY) ? Cell.of(answer) : cell.withAnswer(answer);
    return answers.size() == 1
        ? answered
        : answered.withAlternatives(answers.subList(1, answers.size()));
  }

  private Cell withGuess(Cell cell, Position at) {
    List<String> guesses = values(item(saved, at), at, IpuzExtras.Part.SAVED);
    if (guesses.size() > 1) {
      context.warning(
          "bad-value", "of several saved entries only the first is kept", at.toString());
    }
    return cell.isOpen() && !guesses.isEmpty() ? cell.withGuess(guesses.get(0)) : cell;
  }

  private List<String> values(@Nullable Object item, Position at, IpuzExtras.Part part) {
    if (item == null || Json.isScalar(item)) {
      String value = content(item);
      return value.isEmpty() ? List.of() : List.of(value);
    }
    List<Object> found = new ArrayList<>(Json.array(item));
    Map<String, Object> members = Json.members(item);
    members.remove("cell");
    found.addAll(Json.oneOrMany(members.remove("value")));
    if (found.isEmpty()) {
      found.addAll(Json.oneOrMany(members.get("Across")));
      found.addAll(Json.oneOrMany(members.get("Down")));
    }
    extras.keep(at, part, members);
    return found.stream()
        .map(value -> content(value instanceof Map ? Json.object(value).get("value") : value))
        .filter(value -> !value.isEmpty())
        .distinct()
        .toList();
  }

  private String content(@Nullable Object item) {
    String text = Json.text(item);
    return text.isBlank() || text.equals(block) || empties.contains(text) ? "" : text;
  }
}
