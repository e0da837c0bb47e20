package org.puzzlekit.format.jpz;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.support.AnswerFiller;
import org.puzzlekit.api.support.CluePlacer;
import org.puzzlekit.api.support.ListDirections;
import org.puzzlekit.api.support.ListDirections.Numbered;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.toolkit.json.Json;
import org.puzzlekit.toolkit.xml.XmlElement;
import org.puzzlekit.toolkit.xml.XmlMarkup;
import org.puzzlekit.toolkit.xml.XmlRest;

/** Reads the words and the clue lists, and ties each clue to its cells. */
final class ClueReader {
  private static final Set<String> PLACING = Set.of("is-link", "row", "col", "type");
  private static final Set<String> OF_WORD = Set.of("id", "x", "y");

  private final Grid grid;
  private final Ranges ranges;
  private final JpzExtras extras;
  private final Context context;
  private final AnswerFiller answers;
  private final Map<String, JpzExtras.Word> words = new LinkedHashMap<>();
  private final Set<String> cluedWords = new HashSet<>();
  // The spelt-out answers that say more than their words' cells.
  private final Map<List<Position>, String> solutions = new HashMap<>();
  private CluePlacer placer;

  private record Source(XmlElement element, @Nullable Position square) {}

  private record Group(String heading, List<Source> sources, boolean fake) {}

  ClueReader(Grid grid, Ranges ranges, JpzExtras extras, Context context) {
    this.grid = grid;
    this.ranges = ranges;
    this.extras = extras;
    this.context = context;
    this.answers = new AnswerFiller(grid, context);
    this.placer = new CluePlacer(grid);
  }

  /** The grid, with any answers that only the words give, and the clue lists. */
  Crossword.Builder read(
      XmlElement crossword, Map<Position, List<XmlElement>> cluesInSquares, boolean acrostic)
      throws FormatException {
    for (XmlElement word : crossword.children("word")) {
      readWord(word);
    }
    if (ListDirections.runLeftwards(words.values().stream().map(JpzExtras.Word::cells))) {
      placer = new CluePlacer(grid, true);
    }
    Map<Group, Numbered> groups = new LinkedHashMap<>();
    for (XmlElement list : crossword.children("clues")) {
      addGroups(list, groups);
    }
    Map<Group, Direction> directions = ListDirections.byNumbers(grid, groups, context);
    List<String> across = new ArrayList<>();
    groups.forEach(
        (group, list) ->
            across.addAll(directions.get(group) == Direction.ACROSS ? list.numbers() : List.of()));
    if (words.isEmpty() && CluePlacer.runLeftwards(grid, across)) {
      placer = new CluePlacer(grid, true);
    }
    List<ClueList> lists = new ArrayList<>();
    directions.forEach((group, direction) -> lists.add(list(group, direction)));
    Map<Direction, List<Source>> printed = new EnumMap<>(Direction.class);
    for (Map.Entry<Position, List<XmlElement>> square : cluesInSquares.entrySet()) {
      for (XmlElement clue : square.getValue()) {
        ranges.count(cellsOfWord(clue).size() + (long) Ranges.CLUE_WEIGHT, clue);
        printed
            .computeIfAbsent(placer.directionOf(firstEntryOf(clue)), unused -> new ArrayList<>())
            .add(new Source(clue, square.getKey()));
      }
    }
    for (Map.Entry<Direction, List<Source>> list : printed.entrySet()) {
      lists.add(list(new Group("", list.getValue(), false), list.getKey()));
      extras.lists.add(XmlRest.NONE);
    }
    words.forEach(this::keepIfUnclued);
    // The words of a quotation are no linked entries.
    List<ClueList> linked = acrostic ? lists : placer.link(lists);
    if (!acrostic && !solutions.isEmpty()) {
      linked = answers.link(linked, clue -> solutions.getOrDefault(clue.cells(), ""));
      linked.stream()
          .flatMap(list -> list.clues().stream())
          .filter(clue -> !clue.continuations().isEmpty())
          .forEach(
              clue ->
                  answers.add(
                      solutions.getOrDefault(clue.cells(), ""), clue.entries(), clue.label()));
    }
    describeWordsOfUnplacedClues(linked);
    return Crossword.builder(answers.grid()).clueLists(linked);
  }

  private void addGroups(XmlElement list, Map<Group, Numbered> groups) throws FormatException {
    String title = list.child("title").map(XmlMarkup::readClue).orElse(Text.EMPTY).plain();
    list.child("title").ifPresent(heading -> heading.describeOtherAttributes(extras.omitted));
    if (list.children("title").size() > 1
        || list.child("title").filter(XmlMarkup::hasOtherMarkup).isPresent()) {
      extras.omitted.describe("the further parts of a list's title");
    }
    // One dialect has a single list without a title, whose clues each state their type.
    Map<String, List<Source>> byHeading = new LinkedHashMap<>();
    for (XmlElement clue : list.children("clue")) {
      String heading = title.isEmpty() ? clue.attributeText("type") : title;
      byHeading.computeIfAbsent(heading, unused -> new ArrayList<>()).add(new Source(clue, null));
    }
    XmlRest rest = extras.rest(list, Set.of("fake"), Set.of("title", "clue"));
    boolean fake = Json.isTrue(list.attributeText("fake"));
    for (Map.Entry<String, List<Source>> headed : byHeading.entrySet()) {
      Group group = new Group(headed.getKey(), headed.getValue(), fake);
      groups.put(group, numbered(group));
      extras.lists.add(rest);
      rest = XmlRest.NONE;
    }
  }

  /** A word that the writer would choose anyway says nothing. */
  private void describeWordsOfUnplacedClues(List<ClueList> lists) {
    for (int i = 0; i < lists.size(); i++) {
      if (extras.clues.get(i).stream()
          .noneMatch(rest -> rest.clue().cells().isEmpty() && rest.word() != null)) {
        continue;
      }
      Iterator<List<Position>> standIns = StandInWords.of(lists.get(i), lists, grid);
      for (JpzExtras.ClueRest rest : extras.clues.get(i)) {
        JpzExtras.Word word = rest.word();
        if (rest.clue().cells().isEmpty()
            && word != null
            && !word.cells().isEmpty()
            && !word.cells().equals(standIns.next())) {
          extras.describe("the words of clues that are tied to no entry");
          return;
        }
      }
    }
  }

  private void readWord(XmlElement element) throws FormatException {
    List<XmlElement> parts = new ArrayList<>(element.children("cells"));
    if (element.attribute("x").isPresent() || element.attribute("y").isPresent()) {
      parts.add(0, element);
    }
    List<Position> cells = new ArrayList<>();
    List<Integer> segments = new ArrayList<>();
    for (XmlElement part : parts) {
      List<Position> more = ranges.read(part);
      if (more.isEmpty()) {
        context.warning(
            "bad-value",
            "this word's cells are not all in the grid, so it is ignored",
            part.location());
        return;
      }
      if (!part.equals(element)) {
        describeRest(part, "x", "y");
      }
      cells.addAll(more);
      segments.add(more.size());
    }
    if (segments.size() == 1 || segments.size() == cells.size()) {
      segments.clear();
    }
    XmlRest rest = extras.rest(element, OF_WORD, Set.of("cells"));
    String solution = element.attributeText("solution");
    List<List<Position>> entries = placer.split(cells);
    boolean inGrid =
        solution.isEmpty()
            || (answers.add(
                    solution, entries.isEmpty() ? List.of(cells) : entries, element.location())
                && solution.codePoints().allMatch(Character::isLetterOrDigit));
    rest.attributes().keySet().stream()
        .filter(name -> !(name.equals("solution") && inGrid))
        .forEach(extras::describeAttribute);
    if (!inGrid) {
      solutions.put(cells, solution);
    }
    String id = element.attributeText("id");
    JpzExtras.Word earlier =
        words.putIfAbsent(id, new JpzExtras.Word(List.copyOf(cells), segments, rest));
    if (earlier != null && !earlier.cells().equals(cells)) {
      context.warning(
          "bad-value",
          "two words have the id \"" + id + "\"; the first counts",
          element.location());
    }
  }

  private void keepIfUnclued(String id, JpzExtras.Word word) {
    if (!cluedWords.contains(id) && !word.cells().isEmpty()) {
      extras.uncluedWords.add(word);
      if (!isStandardEntry(word.cells())) {
        extras.describe("entries without clues that do not follow the grid's standard numbering");
      }
    }
  }

  private void describeRest(XmlElement element, String... knownAttributes) {
    element.describeOtherAttributes(extras.omitted, knownAttributes);
    if (!element.children().isEmpty() || !element.text().isBlank()) {
      extras.omitted.describe("the content of <" + element.name() + ">");
    }
  }

  private boolean isStandardEntry(List<Position> cells) {
    Direction direction = placer.directionOf(cells);
    return placer.split(cells).size() == 1
        || (direction != Direction.OTHER && grid.walk(cells.get(0), direction).equals(cells));
  }

  private JpzExtras.@Nullable Word wordOf(XmlElement clue) {
    return clue.attribute("word").map(id -> words.get(id.strip())).orElse(null);
  }

  private List<Position> cellsOfWord(XmlElement clue) {
    JpzExtras.Word word = wordOf(clue);
    return word == null ? List.of() : word.cells();
  }

  private Numbered numbered(Group group) throws FormatException {
    List<List<Position>> entries = new ArrayList<>();
    List<String> numbers = new ArrayList<>();
    for (Source source : group.sources) {
      XmlElement clue = source.element;
      ranges.count(cellsOfWord(clue).size() + (long) Ranges.CLUE_WEIGHT, clue);
      if (!group.fake && !isLink(clue) && !Json.isTrue(clue.attributeText("fake"))) {
        entries.add(firstEntryOf(clue));
        numbers.add(clue.attributeText("number"));
      }
    }
    Direction direction = ListDirections.byHeadingOrShapes(group.heading, entries, placer);
    boolean worded = group.sources.stream().anyMatch(source -> wordOf(source.element) != null);
    boolean settled = worded && direction == Direction.OTHER;
    return new Numbered(group.heading, direction, settled ? List.of() : numbers, true);
  }

  private ClueList list(Group group, Direction direction) {
    List<JpzExtras.ClueRest> rests = new ArrayList<>();
    for (Source source : group.sources) {
      XmlElement element = source.element;
      Map<String, String> attributes = element.attributesBesides(Set.of());
      boolean fake = group.fake || Json.isTrue(CellAttributes.take(attributes, "fake"));
      cluedWords.add(CellAttributes.take(attributes, "word"));
      Clue clue =
          Clue.of(
                  CellAttributes.take(attributes, "number"),
                  XmlMarkup.readClue(element),
                  fake ? List.of() : cells(element, direction))
              .withEnumeration(CellAttributes.take(attributes, "format"))
              .withExplanation(Text.of(CellAttributes.take(attributes, "citation")));
      attributes.values().removeIf(String::isEmpty);
      for (String name : attributes.keySet()) {
        if (!PLACING.contains(name)) {
          extras.describeAttribute(name);
        }
      }
      JpzExtras.Word word = wordOf(element);
      boolean rich = XmlMarkup.hasOtherMarkup(element);
      if (rich) {
        extras.describe(XmlMarkup.OTHER_MARKUP);
      }
      rests.add(
          new JpzExtras.ClueRest(clue, attributes, word, source.square, rich ? element : null));
    }
    extras.clues.add(rests);
    return ClueList.of(
        direction, group.heading, rests.stream().map(JpzExtras.ClueRest::clue).toList());
  }

  private List<Position> cells(XmlElement clue, Direction direction) {
    List<Position> cells =
        wordOf(clue) == null || isLink(clue) ? byNumber(clue, direction) : List.of();
    if (wordOf(clue) != null) {
      // A clue that only points to a linked one has its own entry, not the whole word.
      return cells.isEmpty() ? cellsOfWord(clue) : cells;
    }
    String id = clue.attributeText("word");
    String number = clue.attributeText("number");
    if (!cells.isEmpty() && !id.isEmpty()) {
      context.warning(
          "bad-value",
          "no word has the id " + id + ", so the clue goes by its number",
          clue.location());
    } else if (cells.isEmpty() && direction != Direction.OTHER && !number.isEmpty()) {
      context.repair(
          "unplaced-clue",
          "the clue has no word, and no entry has the number " + number,
          clue.location());
    }
    return cells;
  }

  private List<Position> firstEntryOf(XmlElement clue) {
    List<List<Position>> entries = placer.split(cellsOfWord(clue));
    return entries.isEmpty() ? cellsOfWord(clue) : entries.get(0);
  }

  private static boolean isLink(XmlElement clue) {
    String link = clue.attributeText("is-link");
    return !link.isEmpty() && !link.equals("false") && !link.equals("0");
  }

  private List<Position> byNumber(XmlElement clue, Direction direction) {
    return placer.findEntry(clue.attributeText("number"), direction);
  }
}
