package org.puzzlekit.format.ipuz;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.AnswerFiller;
import org.puzzlekit.api.support.CluePlacer;
import org.puzzlekit.api.support.EntryName;
import org.puzzlekit.api.support.ListDirections;
import org.puzzlekit.api.support.MemoryBudget;
import org.puzzlekit.api.text.Html;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.toolkit.json.Json;

/** Reads the clue lists and ties each clue to its cells. */
final class ClueReader {
  private static final Map<String, Position> DIAGONAL_STEPS =
      Map.ofEntries(
          Map.entry("diagonal", new Position(1, 1)),
          Map.entry("diagonal up", new Position(1, -1)),
          Map.entry("diagonal down left", new Position(-1, 1)),
          Map.entry("diagonal up left", new Position(-1, -1)));
  private static final int BYTES_PER_POSITION = 16;
  private static final int BYTES_PER_CLUE = 160;

  private final Map<String, List<Map<String, Object>>> lists = new LinkedHashMap<>();
  private final Set<String> fakeLists = new HashSet<>();
  private final Map<String, Direction> directions;
  private final Map<Direction, Boolean> allClued = new EnumMap<>(Direction.class);
  private final IpuzExtras extras;
  private final ReadContext context;
  private final Grid grid;
  private final CluePlacer placer;
  private final MemoryBudget diagonalCells;
  private final int origin;
  private final boolean hidesEnumerations;

  /** Removes the key that it reads from {@code top}. */
  ClueReader(Map<String, Object> top, Grid drawn, IpuzExtras extras, ReadContext context)
      throws FormatException {
    this.extras = extras;
    this.context = context;
    diagonalCells =
        new MemoryBudget(context, BYTES_PER_POSITION, "the diagonal entries have too many cells");
    hidesEnumerations = Set.of("false", "0").contains(Json.text(top.get("showenumerations")));
    Object clues = top.get("clues");
    MemoryBudget budget = new MemoryBudget(context, BYTES_PER_CLUE, "there are too many clues");
    for (Object list : Json.object(clues).values()) {
      budget.spend((long) Json.array(list).size() + Json.object(list).size(), () -> "clues");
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
    Map<String, Direction> byName =
        ListDirections.byNumbers(drawn, Maps.asMap(lists.keySet(), this::numbers), context);
    directions = new HashMap<>(byName);
    byName.forEach((name, way) -> directions.putIfAbsent(headingIn(name), way));
    List<Map<String, Object>> directed = realClues(direction -> direction != Direction.OTHER);
    List<String> numbers = Lists.transform(directed, ClueReader::number);
    boolean needsNumbers =
        directed.stream().anyMatch(clue -> Json.natural(number(clue)) > 0 && lacksCells(clue));
    grid = needsNumbers ? CluePlacer.numberIfBare(drawn, numbers, "puzzle", context) : drawn;
    Json.object(clues).forEach(this::numberBareClues);
    placer = new CluePlacer(grid, CluePlacer.runLeftwards(grid, acrossNumbers()));
    origin = ClueCells.findOrigin(lists.values().stream().flatMap(List::stream).toList(), grid);
  }

  /** The names that ipuz itself gives to other lists say that they are neither Across nor Down. */
  private ListDirections.Numbered numbers(String name) {
    List<Map<String, Object>> clues = requireNonNull(lists.get(name));
    Direction direction = directionNamed(name);
    boolean settled =
        fakeLists.contains(name)
            || DIAGONAL_STEPS.containsKey(baseName(name))
            || (direction == Direction.OTHER
                && clues.stream().anyMatch(clue -> clue.containsKey("cells")));
    List<String> numbers = settled ? List.of() : Lists.transform(clues, ClueReader::number);
    boolean ownName = !name.contains(":") && !Set.of("clues", "zones").contains(baseName(name));
    return new ListDirections.Numbered(name, direction, numbers, ownName);
  }

  /** The numbers that Across clues go by, or those of all of them if each has its cells. */
  private List<String> acrossNumbers() {
    List<Map<String, Object>> across = realClues(direction -> direction == Direction.ACROSS);
    List<Map<String, Object>> byNumber = across.stream().filter(ClueReader::lacksCells).toList();
    return (byNumber.isEmpty() ? across : byNumber).stream().map(ClueReader::number).toList();
  }

  private List<Map<String, Object>> realClues(Predicate<Direction> wanted) {
    return lists.entrySet().stream()
        .filter(list -> wanted.test(directions.get(list.getKey())))
        .filter(list -> !fakeLists.contains(list.getKey()))
        .flatMap(list -> list.getValue().stream())
        .toList();
  }

  private static boolean lacksCells(Map<String, Object> clue) {
    return Json.isVacant(clue.get("cells"));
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
    List<String> labels = ListDirections.numbersOf(grid, direction);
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

  static String number(Map<String, Object> clue) {
    List<?> numbers =
        Json.oneOrMany(clue.containsKey("number") ? clue.get("number") : clue.get("numbers"));
    return numbers.size() == 1
        ? HtmlText.readLabel(numbers.get(0))
        : numbers.stream().map(HtmlText::readLabel).collect(Collectors.joining("/"));
  }

  private static String baseName(String name) {
    return name.substring(0, (name + ":").indexOf(':')).strip().toLowerCase(Locale.ROOT);
  }

  private static String headingIn(String name) {
    String label = name.substring(name.indexOf(':') + 1);
    return label.isEmpty() ? name.replace(":", "") : label;
  }

  static Direction directionNamed(String name) {
    return EntryName.directionNamed(baseName(name));
  }

  /** The grid, with any numbers and answers that only the clues give, and the clue lists. */
  Crossword.Builder read(boolean acrostic) throws FormatException {
    List<Map<String, Object>> rests = new ArrayList<>();

    List<ClueList> result = new ArrayList<>();
    Map<Clue, String> written = new HashMap<>();
    for (Map.Entry<String, List<Map<String, Object>>> list : lists.entrySet()) {
      String name = list.getKey();
      Direction direction = requireNonNull(directions.get(name));
      String heading = ClueList.of(direction, headingIn(name), List.of()).heading();
      List<Clue> clues = new ArrayList<>();
      for (Map<String, Object> clue : list.getValue()) {
        rests.add(Json.members(clue));
        clues.add(clue(rests.get(rests.size() - 1), name, direction));
        if (clue.containsKey("answer")) {
          written.put(clues.get(clues.size() - 1), Json.text(clue.get("answer")));
        }
      }
      if (!clues.isEmpty()) {
        result.add(ClueList.of(direction, heading, clues));
        if (direction == Direction.OTHER || fakeLists.contains(name)) {
          extras.listNames.putIfAbsent(direction + heading, name);
        }
      }
    }
    AnswerFiller answers = new AnswerFiller(grid, context);
    // The words of a quotation are no linked entries.
    List<ClueList> linked = acrostic ? result : placer.link(result);
    return keepRests(
        acrostic || written.isEmpty()
            ? linked
            : answers.link(linked, clue -> written.getOrDefault(clue, "")),
        rests.iterator(),
        answers);
  }

  private Crossword.Builder keepRests(
      List<ClueList> linked, Iterator<Map<String, Object>> rests, AnswerFiller answers) {
    Map<IpuzExtras.ClueKey, Integer> seen = new HashMap<>();
    for (ClueList list : linked) {
      for (Clue clue : list.clues()) {
        Map<String, Object> members = rests.next();
        IpuzExtras.ClueKey key = IpuzExtras.ClueKey.next(list.heading(), clue, seen);
        if (!members.isEmpty()) {
          extras.clues.put(key, members);
          Map<String, Object> news = Json.members(members);
          String answer = Json.text(news.get("answer"));
          // The spaces in an answer say no more than an enumeration does.
          if (answers.add(answer, clue.entries(), list.heading() + " " + clue.label())
              && (!clue.enumeration().isEmpty()
                  || answer.codePoints().allMatch(Character::isLetterOrDigit))) {
            news.remove("answer");
          }
          extras.describeKeys("clue key", news);
        }
      }
    }
    return Crossword.builder(answers.grid()).clueLists(linked);
  }

  private Clue clue(Map<String, Object> members, String listName, Direction direction)
      throws FormatException {
    String number = number(members);
    boolean relabelled = Json.isScalar(members.get("label"));
    String label = relabelled ? HtmlText.readLabel(members.remove("label")) : number;
    List<Position> cells = takeCells(members, number, listName, direction);
    if (relabelled
        && number.isEmpty()
        && cells.isEmpty()
        && !placer.findEntry(label, direction).isEmpty()) {
      context.note(
          "unplaced-clue",
          "a clue with a label but no number is tied to no entry",
          listName + " " + label);
    }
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
    clue = clue.withEnumerationHidden(hidesEnumerations);
    return members.isEmpty() ? clue : withLinksAndHints(clue, members, direction, listName);
  }

  private Clue withLinksAndHints(
      Clue plain, Map<String, Object> members, Direction direction, String listName) {
    Clue clue =
        plain.withReferences(ClueLinks.take(members, "references", direction, directions, placer));
    List<?> hints = Json.oneOrMany(members.get("hints"));
    List<String> otherTags = new ArrayList<>();
    List<Text> texts =
        hints.stream().map(hint -> Html.parse(Json.text(hint), otherTags::add)).toList();
    if (otherTags.isEmpty() && hints.stream().allMatch(Json::isScalar)) {
      members.remove("hints");
      clue = clue.withHints(texts);
    }
    List<?> numbers = Json.array(members.get("numbers"));
    if (numbers.size() > 1 && HtmlText.readLabel(numbers.get(0)).equals(clue.label())) {
      members.putIfAbsent("continued", numbers.subList(1, numbers.size()));
    }
    if (clue.cells().isEmpty() || !members.containsKey("continued")) {
      return clue;
    }
    List<List<Position>> further =
        ClueLinks.take(members, "continued", direction, directions, placer);
    if (members.containsKey("continued")) {
      context.repair(
          "bad-value",
          "the clue is continued in an entry that cannot be found",
          listName + " " + clue.label());
    }
    // Some programs list the cells of the further entries too.
    List<Position> tail = further.stream().flatMap(List::stream).toList();
    int own = clue.cells().size() - tail.size();
    boolean listed = own > 0 && clue.cells().subList(own, clue.cells().size()).equals(tail);
    return clue.withCells(listed ? clue.cells().subList(0, own) : clue.cells())
        .withContinuations(further);
  }

  private List<Position> takeCells(
      Map<String, Object> members, String number, String listName, Direction direction)
      throws FormatException {
    String place = (listName + " " + number).strip();
    List<Position> stated = ClueCells.read(members, origin);
    boolean given = members.remove("cells") != null;
    if (!stated.stream().allMatch(cell -> grid.contains(cell.x(), cell.y()))) {
      context.warning(
          "bad-value", "the clue's cells are not all in the grid, so they are ignored", place);
      stated = List.of();
    }
    if (given && stated.isEmpty() && direction == Direction.OTHER) {
      // Without the key, the list's numbers would give it a direction when it is read again.
      members.put("cells", List.of());
    }
    if (fakeLists.contains(listName)) {
      if (!stated.isEmpty()) {
        members.put("cells", ClueCells.write(stated));
      }
      return List.of();
    }
    if (!stated.isEmpty()) {
      return stated;
    }
    Position step = DIAGONAL_STEPS.get(baseName(listName));
    List<Position> cells =
        step == null ? placer.find(number, direction) : diagonal(number, step, place);
    if (cells.isEmpty() && !number.isEmpty() && (step != null || direction != Direction.OTHER)) {
      context.repair("unplaced-clue", "no cell has the number " + number, place);
    } else if (step == null && !cells.isEmpty() && placer.findEntry(number, direction).isEmpty()) {
      reportRunningOn(number, direction, place);
    }
    return cells;
  }

  /** If entries also lack clues, the numbers may mean something else, such as rows and columns. */
  private void reportRunningOn(String number, Direction direction, String place) {
    String message =
        "no entry starts at the number " + number + ", so the clue runs on from that cell";
    if (allClued.computeIfAbsent(direction, this::hasClueForEachEntry)) {
      context.note("dialect", message, place);
    } else {
      context.repair("unplaced-clue", message + "; other entries have no clue", place);
    }
  }

  private boolean hasClueForEachEntry(Direction direction) {
    return new HashSet<>(Lists.transform(realClues(direction::equals), ClueReader::number))
        .containsAll(ListDirections.numbersOf(grid, direction));
  }

  private List<Position> diagonal(String number, Position step, String place)
      throws FormatException {
    List<Position> cells = placer.findDiagonal(number, step.x(), step.y());
    diagonalCells.spend(cells.size(), () -> place);
    return cells;
  }
}
