package org.puzzlekit.format.ipuz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** Reads the clue lists and ties each clue to its cells. */
final class ClueReader {
  private static final Map<String, Position> DIAGONAL_STEPS =
      Map.of(
          "diagonal",
          new Position(1, 1),
          "diagonal up",
          new Position(1, -1),
          "diagonal down left",
          new Position(-1, 1),
          "diagonal up left",
          new Position(-1, -1));
  private static final int BYTES_PER_POSITION = 16;
  private static final int BYTES_PER_CLUE = 160;

  private final Map<String, List<Map<String, Object>>> lists = new LinkedHashMap<>();
  private final Set<String> fakeLists = new HashSet<>();
  private final Map<Leftovers.ClueKey, Integer> seen = new HashMap<>();
  private final Leftovers leftovers;
  private final ReadContext context;
  private final Grid grid;
  private final EntryFinder finder;
  private final int origin;
  private long diagonalCells;

  /** Removes the key that it reads from {@code top}. */
  ClueReader(Map<String, Object> top, Grid drawn, Leftovers leftovers, ReadContext context)
      throws FormatException {
    this.leftovers = leftovers;
    this.context = context;
    Object clues = top.get("clues");
    long count =
        Json.object(clues).values().stream()
            .mapToLong(list -> Json.array(list).size() + Json.object(list).size())
            .sum();
    long bound = context.limit(Limit.PUZZLE_BYTES);
    if (count > Math.max(bound / BYTES_PER_CLUE, Short.MAX_VALUE)) {
      throw Limit.PUZZLE_BYTES.exceeded("there are " + count + " clues", bound, "clues");
    }
    if (clues instanceof Map || Json.isVacant(clues)) {
      Json.object(top.remove("clues"))
          .forEach((name, list) -> lists.put(name, asObjects(name, list)));
    } else {
      context.warning(
          "bad-value", "the clues are not an object of named lists and cannot be read", "clues");
    }
    Json.oneOrMany(top.get("fakecluegroups")).forEach(name -> fakeLists.add(Json.text(name)));
    if (Json.isTrue(top.get("fakeclues"))) {
      fakeLists.addAll(lists.keySet());
    }
    if (drawn.cells().stream().allMatch(cell -> cell.label().isEmpty()) && needsNumbers()) {
      context.note("dialect", "the grid has no numbers, so it gets the standard ones", "puzzle");
      grid = drawn.withStandardLabels();
    } else {
      grid = drawn;
    }
    Json.object(clues).forEach(this::numberBareClues);
    finder = new EntryFinder(grid);
    origin = findOrigin(lists, grid);
  }

  /** The grid, numbered if the clues count on numbers that the file left out. */
  Grid grid() {
    return grid;
  }

  private List<Map<String, Object>> asObjects(String name, Object list) {
    List<Map<String, Object>> clues = new ArrayList<>();
    if (list instanceof Map) {
      Json.object(list).forEach((number, clue) -> clues.add(numbered(number, clue)));
    } else if (!(list instanceof List) && !Json.isVacant(list) && !list.equals("]")) {
      context.warning("bad-value", "the list \"" + name + "\" is not an array of clues", "clues");
    }
    for (Object clue : Json.array(list)) {
      List<?> pair = Json.array(clue);
      if (clue instanceof Map) {
        clues.add(Json.object(clue));
      } else if (pair.size() >= 2) {
        clues.add(numbered(pair.get(0), pair.get(1)));
        if (pair.size() > 2) {
          context.warning(
              "bad-value",
              "what follows a clue's number and text is ignored",
              name + " " + Json.text(pair.get(0)));
        }
      } else if (!Json.isVacant(clue)) {
        clues.add(Map.of("clue", pair.isEmpty() ? clue : pair.get(0)));
      }
    }
    return clues;
  }

  /** Bare strings have no numbers, but if there is one for each entry their order gives them. */
  private void numberBareClues(String name, Object list) {
    List<?> texts = Json.array(list);
    Direction direction = directionNamed(name);
    if (direction == Direction.OTHER
        || texts.isEmpty()
        || fakeLists.contains(name)
        || !texts.stream().allMatch(String.class::isInstance)) {
      return;
    }
    List<String> labels =
        grid.standardEntries().stream()
            .filter(entry -> entry.direction() == direction)
            .map(entry -> grid.cell(entry.cells().get(0)).label())
            .toList();
    if (labels.size() == texts.size() && !labels.contains("")) {
      context.note(
          "dialect", "the clues have no numbers, so they go to the entries in order", name);
      lists.put(
          name,
          IntStream.range(0, texts.size())
              .mapToObj(i -> numbered(labels.get(i), texts.get(i)))
              .toList());
    }
  }

  private static Map<String, Object> numbered(Object number, Object clue) {
    Map<String, Object> members = Json.members(clue instanceof Map ? clue : Map.of("clue", clue));
    members.putIfAbsent(number instanceof List ? "numbers" : "number", number);
    return members;
  }

  private boolean needsNumbers() {
    return lists.entrySet().stream()
        .filter(
            list ->
                directionNamed(list.getKey()) != Direction.OTHER
                    && !fakeLists.contains(list.getKey()))
        .flatMap(list -> list.getValue().stream())
        .anyMatch(clue -> Json.natural(number(clue)) > 0 && Json.isVacant(clue.get("cells")));
  }

  /** Whether {@code cells} count from 0 or from 1, which the writers of ipuz disagree on. */
  private static int findOrigin(Map<String, List<Map<String, Object>>> lists, Grid grid) {
    boolean reachesEdge = false;
    int votesForZero = 0;
    for (List<Map<String, Object>> list : lists.values()) {
      for (Map<String, Object> clue : list) {
        List<Position> cells = positions(clue, 0);
        for (Position cell : cells) {
          if (cell.x() == 0 || cell.y() == 0) {
            return 0;
          }
          reachesEdge |= cell.x() == grid.width() || cell.y() == grid.height();
        }
        if (!cells.isEmpty()) {
          votesForZero += isLabelled(grid, cells.get(0), 0, number(clue)) ? 1 : 0;
          votesForZero -= isLabelled(grid, cells.get(0), 1, number(clue)) ? 1 : 0;
        }
      }
    }
    return !reachesEdge && votesForZero > 0 ? 0 : 1;
  }

  private static boolean isLabelled(Grid grid, Position cell, int origin, String number) {
    int x = cell.x() - origin;
    int y = cell.y() - origin;
    return !number.isEmpty() && grid.contains(x, y) && grid.cell(x, y).label().equals(number);
  }

  /** The clue's {@code cells}; an item that is not two numbers lies outside every grid. */
  private static List<Position> positions(Map<String, Object> clue, int origin) {
    Position nowhere = new Position(-1, -1);
    List<Position> cells = new ArrayList<>();
    for (Object item : Json.array(clue.get("cells"))) {
      List<?> pair = Json.array(item);
      if (pair.size() != 2) {
        return List.of(nowhere);
      }
      cells.add(
          new Position(
              Json.natural(Json.text(pair.get(0))) - origin,
              Json.natural(Json.text(pair.get(1))) - origin));
    }
    return cells;
  }

  private static String number(Map<String, Object> clue) {
    List<?> numbers =
        Json.oneOrMany(clue.containsKey("number") ? clue.get("number") : clue.get("numbers"));
    return numbers.stream().map(HtmlText::readLabel).collect(Collectors.joining("/"));
  }

  private static String baseName(String name) {
    return name.substring(0, (name + ":").indexOf(':')).strip().toLowerCase(Locale.ROOT);
  }

  private static Direction directionNamed(String name) {
    return switch (baseName(name)) {
      case "across" -> Direction.ACROSS;
      case "down" -> Direction.DOWN;
      default -> Direction.OTHER;
    };
  }

  List<ClueList> read() throws FormatException {
    Map<List<String>, Direction> byNumbers = directionsByNumbers();
    List<ClueList> result = new ArrayList<>();
    for (Map.Entry<String, List<Map<String, Object>>> list : lists.entrySet()) {
      String name = list.getKey();
      Direction direction = directionNamed(name);
      if (direction == Direction.OTHER
          && !name.contains(":")
          && !baseName(name).equals("clues")
          && !DIAGONAL_STEPS.containsKey(baseName(name))
          && list.getValue().stream().noneMatch(clue -> clue.containsKey("cells"))) {
        direction =
            byNumbers.getOrDefault(
                list.getValue().stream().map(ClueReader::number).toList(), direction);
      }
      String heading =
          ClueList.of(direction, name.substring(name.indexOf(':') + 1), List.of()).heading();
      List<Clue> clues = new ArrayList<>();
      for (Map<String, Object> clue : list.getValue()) {
        clues.add(clue(Json.members(clue), name, direction, heading));
      }
      if (!clues.isEmpty()) {
        result.add(ClueList.of(direction, heading, clues));
        if (direction == Direction.OTHER || fakeLists.contains(name)) {
          leftovers.listNames.putIfAbsent(direction + heading, name);
        }
      }
    }
    return result;
  }

  /**
   * A list named in another language shows its direction by having just that direction's numbers.
   */
  private Map<List<String>, Direction> directionsByNumbers() {
    List<String> across = new ArrayList<>();
    List<String> down = new ArrayList<>();
    for (Entry entry : grid.standardEntries()) {
      (entry.direction() == Direction.ACROSS ? across : down)
          .add(grid.cell(entry.cells().get(0)).label());
    }
    return across.equals(down) || across.contains("") || down.contains("")
        ? Map.of()
        : Map.of(across, Direction.ACROSS, down, Direction.DOWN);
  }

  private Clue clue(
      Map<String, Object> members, String listName, Direction direction, String heading)
      throws FormatException {
    String number = number(members);
    boolean relabelled = Json.isScalar(members.get("label"));
    String label = relabelled ? HtmlText.readLabel(members.remove("label")) : number;
    List<Position> cells = takeCells(members, number, listName, direction);
    // The writer derives a number from the label or the first cell, but never one that is missing.
    boolean missing = cells.isEmpty() && !number.isEmpty() && direction != Direction.OTHER;
    if (relabelled
        ? !cells.isEmpty() && grid.cell(cells.get(0)).label().equals(number)
        : !missing) {
      members.remove("number");
    }
    Clue clue =
        Clue.of(label, HtmlText.take(members, "clue", false), cells)
            .withExplanation(HtmlText.take(members, "explanation", false));
    Object enumeration = members.get("enumeration");
    if (enumeration != null && Json.oneOrMany(enumeration).stream().allMatch(Json::isScalar)) {
      members.remove("enumeration");
      clue =
          clue.withEnumeration(
              Json.oneOrMany(enumeration).stream()
                  .map(Json::text)
                  .collect(Collectors.joining(",")));
    }
    Leftovers.ClueKey key = Leftovers.ClueKey.next(heading, clue, seen);
    if (!members.isEmpty()) {
      leftovers.clues.put(key, members);
      Map<String, Object> news = Json.members(members);
      if (repeatsGrid(Json.text(news.get("answer")), clue, listName)) {
        news.remove("answer");
      }
      leftovers.describe("clue key", news);
    }
    return clue;
  }

  /** Whether a clue's {@code answer} adds nothing; warns if it contradicts the grid. */
  private boolean repeatsGrid(String answer, Clue clue, String listName) {
    String letters = answer.replace(" ", "").replace("-", "");
    if (letters.isEmpty() || answer.length() < clue.cells().size()) {
      return false;
    }
    String inGrid = grid.answer(clue.cells());
    boolean same = letters.equalsIgnoreCase(inGrid);
    if (!same && letters.length() == inGrid.length() && (letters + inGrid).matches("[A-Za-z]+")) {
      context.warning(
          "answer-mismatch",
          "the clue's answer is " + answer + " but the grid has " + inGrid,
          listName + " " + clue.label());
    }
    return answer.equalsIgnoreCase(inGrid) || (same && !clue.enumeration().isEmpty());
  }

  private List<Position> takeCells(
      Map<String, Object> members, String number, String listName, Direction direction)
      throws FormatException {
    String place = (listName + " " + number).strip();
    List<Position> stated = positions(members, origin);
    members.remove("cells");
    if (!stated.stream().allMatch(cell -> grid.contains(cell.x(), cell.y()))) {
      context.warning(
          "bad-value", "the clue's cells are not all in the grid, so they are ignored", place);
      stated = List.of();
    }
    if (fakeLists.contains(listName)) {
      if (!stated.isEmpty()) {
        members.put("cells", ClueWriter.coordinates(stated));
      }
      return List.of();
    }
    if (!stated.isEmpty()) {
      List<Position> own =
          Json.isVacant(members.get("continued")) ? List.of() : finder.find(number, direction);
      if (own.isEmpty()
          || own.size() >= stated.size()
          || !own.equals(stated.subList(0, own.size()))) {
        return stated;
      }
      members.put("cells", ClueWriter.coordinates(stated));
      return own;
    }
    Position step = DIAGONAL_STEPS.get(baseName(listName));
    List<Position> cells =
        step == null ? finder.find(number, direction) : diagonal(number, step, place);
    if (cells.isEmpty() && !number.isEmpty() && (step != null || direction != Direction.OTHER)) {
      context.repair("unplaced-clue", "no cell has the number " + number, place);
    }
    return cells;
  }

  private List<Position> diagonal(String number, Position step, String place)
      throws FormatException {
    List<Position> cells = finder.findDiagonal(number, step.x(), step.y());
    diagonalCells += cells.size();
    long bound = context.limit(Limit.PUZZLE_BYTES);
    if (diagonalCells * BYTES_PER_POSITION > bound) {
      throw Limit.PUZZLE_BYTES.exceeded(
          "the diagonal entries have " + diagonalCells + " cells or more", bound, place);
    }
    return cells;
  }
}
