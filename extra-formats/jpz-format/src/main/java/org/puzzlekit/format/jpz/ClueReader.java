package org.puzzlekit.format.jpz;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.format.xml.XmlElement;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** Reads the words and the clue lists, and ties each clue to its cells. */
final class ClueReader {
  private static final Pattern LINKED_NUMBER = Pattern.compile("\\d++\\p{Alpha}*+ ?[,/&+] ?\\d");
  private static final Pattern LEADING_NUMBER = Pattern.compile("\\d++");

  private final Ranges ranges;
  private final JpzExtras extras;
  private final Context context;
  private final Map<String, JpzExtras.Word> words = new LinkedHashMap<>();
  private final Set<String> cluedWords = new HashSet<>();
  private final Map<Start, Entry> byStart = new HashMap<>();
  private final Map<Label, Entry> byLabel = new HashMap<>();

  private record Start(Position cell, Direction direction) {}

  private record Label(String text, Direction direction) {}

  private record Source(XmlElement element, @Nullable Position square) {}

  ClueReader(Grid grid, Ranges ranges, JpzExtras extras, Context context) {

    this.ranges = ranges;
    this.extras = extras;
    this.context = context;
    for (Entry entry : grid.standardEntries()) {
      Position first = entry.cells().get(0);
      byStart.put(new Start(first, entry.direction()), entry);
      if (!grid.cell(first).label().isEmpty()) {
        byLabel.putIfAbsent(new Label(grid.cell(first).label(), entry.direction()), entry);
      }
    }
  }

  List<ClueList> read(XmlElement crossword, Map<Position, List<XmlElement>> cluesInSquares)
      throws FormatException {
    for (XmlElement word : crossword.children("word")) {
      readWord(word);
    }
    List<ClueList> lists = new ArrayList<>();
    List<XmlElement> elements = crossword.children("clues");
    for (int i = 0; i < elements.size(); i++) {
      XmlElement list = elements.get(i);
      String title = list.child("title").map(MixedText::readClue).orElse(Text.EMPTY).plain();
      Direction byPlace =
          elements.size() != 2 ? Direction.OTHER : i == 0 ? Direction.ACROSS : Direction.DOWN;
      boolean fake = CellAttributes.isTrue(attribute(list, "fake"));
      // One dialect has a single list without a title, whose clues each state their type.
      Map<String, List<Source>> groups = new LinkedHashMap<>();
      for (XmlElement clue : list.children("clue")) {
        groups
            .computeIfAbsent(
                title.isEmpty() ? attribute(clue, "type") : title, unused -> new ArrayList<>())
            .add(new Source(clue, null));
      }
      JpzExtras.Rest rest = extras.rest(list, Set.of("fake"), Set.of("title", "clue"));
      for (Map.Entry<String, List<Source>> group : groups.entrySet()) {
        Direction direction = direction(group.getKey(), group.getValue(), fake, byPlace);
        lists.add(list(group.getKey(), group.getValue(), direction, fake));
        extras.lists.add(rest);
        rest = JpzExtras.Rest.NONE;
      }
    }
    Map<Direction, List<Source>> printed = new EnumMap<>(Direction.class);
    for (Map.Entry<Position, List<XmlElement>> square : cluesInSquares.entrySet()) {
      for (XmlElement clue : square.getValue()) {
        ranges.count(cellsOfWord(clue).size() + (long) Ranges.CLUE_WEIGHT, clue);
        printed
            .computeIfAbsent(Shapes.of(cellsOfWord(clue)), unused -> new ArrayList<>())
            .add(new Source(clue, square.getKey()));
      }
    }
    for (Map.Entry<Direction, List<Source>> list : printed.entrySet()) {
      lists.add(list("", list.getValue(), list.getKey(), false));
      extras.lists.add(JpzExtras.Rest.NONE);
    }
    words.forEach((id, word) -> keepIfUnclued(id, word));
    return lists;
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
      cells.addAll(more);
      segments.add(more.size());
    }
    if (segments.size() == 1 || segments.size() == cells.size()) {
      segments.clear();
    }
    JpzExtras.Rest rest = extras.rest(element, Set.of("id", "x", "y"), Set.of("cells"));
    rest.attributes()
        .forEach(
            (name, value) -> {
              if (!name.equals("solution")
                  || !value.codePoints().allMatch(Character::isLetterOrDigit)) {
                extras.describeAttribute(name);
              }
            });
    String id = element.attribute("id").orElse("").strip();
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
      if (standardParts(word.cells()).size() != 1) {
        extras.contents.add(
            "entries without clues that do not follow the grid's standard numbering");
      }
    }
  }

  private static String attribute(XmlElement element, String name) {
    return element.attribute(name).orElse("").strip();
  }

  private JpzExtras.@Nullable Word wordOf(XmlElement clue) {
    return clue.attribute("word").map(id -> words.get(id.strip())).orElse(null);
  }

  private List<Position> cellsOfWord(XmlElement clue) {
    JpzExtras.Word word = wordOf(clue);
    return word == null ? List.of() : word.cells();
  }

  /** By the title, else the shapes, else (for clues without words) being first or second of two. */
  private Direction direction(String title, List<Source> sources, boolean fake, Direction byPlace)
      throws FormatException {
    List<List<Position>> entries = new ArrayList<>();
    for (Source source : sources) {
      ranges.count(cellsOfWord(source.element).size() + (long) Ranges.CLUE_WEIGHT, source.element);
      if (!fake && !isLink(source.element)) {
        entries.add(ownCells(source.element, Direction.OTHER));
      }
    }
    Direction direction = Shapes.ofList(title, entries);
    boolean onlyNumbers =
        !fake
            && sources.stream()
                .allMatch(
                    source ->
                        source.element.attribute("word").isEmpty()
                            && !byNumber(source.element, byPlace).isEmpty());
    return direction == Direction.OTHER && onlyNumbers ? byPlace : direction;
  }

  private ClueList list(String title, List<Source> sources, Direction direction, boolean fake) {
    List<JpzExtras.ClueRest> rests = new ArrayList<>();
    for (Source source : sources) {
      XmlElement element = source.element;
      Map<String, String> attributes = new LinkedHashMap<>(element.attributes());
      cluedWords.add(CellAttributes.take(attributes, "word"));
      Clue clue =
          Clue.of(
                  CellAttributes.take(attributes, "number"),
                  MixedText.readClue(element),
                  fake ? List.of() : cells(element, direction))
              .withEnumeration(CellAttributes.take(attributes, "format"))
              .withExplanation(Text.of(CellAttributes.take(attributes, "citation")));
      attributes.values().removeIf(String::isEmpty);
      attributes.keySet().stream()
          .filter(name -> !Set.of("is-link", "row", "col", "type").contains(name))
          .forEach(extras::describeAttribute);
      JpzExtras.Word word = wordOf(element);
      if (word != null && word.cells().size() != clue.cells().size()) {
        extras.contents.add(
            fake
                ? "the words of clues that are tied to no entry"
                : "the links between the entries of one answer");
      }
      boolean rich = MixedText.hasOtherMarkup(element);
      if (rich) {
        extras.contents.add(MixedText.OTHER_MARKUP);
      }
      rests.add(
          new JpzExtras.ClueRest(clue, attributes, word, source.square, rich ? element : null));
    }
    extras.clues.add(rests);
    return ClueList.of(direction, title, rests.stream().map(JpzExtras.ClueRest::clue).toList());
  }

  private List<Position> cells(XmlElement clue, Direction direction) {
    if (wordOf(clue) != null) {
      return ownCells(clue, direction);
    }
    List<Position> cells = byNumber(clue, direction);
    String id = attribute(clue, "word");
    String number = attribute(clue, "number");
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

  /**
   * The word's cells. Where a clue such as 13/18 joins ranges that are whole entries, it gets the
   * first and a link to it gets its own, so that an ordinary cryptic keeps to the standard
   * numbering.
   */
  private List<Position> ownCells(XmlElement clue, Direction direction) {
    List<Position> cells = cellsOfWord(clue);
    if (isLink(clue)) {
      List<Position> own = byNumber(clue, direction);
      return own.isEmpty() ? cells : own;
    }
    JpzExtras.Word word = wordOf(clue);
    boolean linked =
        word != null
            && !word.segments().isEmpty()
            && LINKED_NUMBER.matcher(attribute(clue, "number")).lookingAt();
    List<Entry> parts = linked ? standardParts(cells) : List.of();
    return parts.size() > 1 ? parts.get(0).cells() : cells;
  }

  private static boolean isLink(XmlElement clue) {
    String link = attribute(clue, "is-link");
    return !link.isEmpty() && !link.equals("false") && !link.equals("0");
  }

  private List<Position> byNumber(XmlElement clue, Direction direction) {
    String number = attribute(clue, "number");
    Entry entry = byLabel.get(new Label(number, direction));
    Matcher leading = LEADING_NUMBER.matcher(number);
    if (entry == null && leading.lookingAt()) {
      entry = byLabel.get(new Label(leading.group(), direction));
    }
    return entry == null ? List.of() : entry.cells();
  }

  /**
   * The standard entries that these cells are, one after another; none if they are anything else.
   */
  private List<Entry> standardParts(List<Position> cells) {
    List<Entry> parts = new ArrayList<>();
    for (int at = 0; at < cells.size(); ) {
      Entry entry =
          byStart.get(
              new Start(
                  cells.get(at), Shapes.of(cells.subList(at, Math.min(at + 2, cells.size())))));
      if (entry == null
          || !entry
              .cells()
              .equals(cells.subList(at, Math.min(at + entry.cells().size(), cells.size())))) {
        return List.of();
      }
      parts.add(entry);
      at += entry.cells().size();
    }
    return parts;
  }
}
