package org.puzzlekit.format.jpz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.support.CluePlacer;
import org.puzzlekit.api.support.Edits;
import org.puzzlekit.api.support.ListDirections;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.toolkit.xml.XmlElement;
import org.puzzlekit.toolkit.xml.XmlMarkup;
import org.puzzlekit.toolkit.xml.XmlRest;
import org.puzzlekit.toolkit.xml.XmlWriter;

/** Writes a word for every entry, so that no clue depends on a reader's numbering. */
final class ClueWriter {

  private record Item(Clue clue, JpzExtras.ClueRest rest, int wordId) {}

  private final Crossword puzzle;
  private final XmlWriter xml;
  private final Context context;
  private final JpzExtras extras;
  private final boolean sameAnswers;
  private final CluePlacer rightwards;
  private final CluePlacer placer;
  // The linked clue that goes on in an entry, and the entries in which linked clues start.
  private final Map<List<Position>, Clue> continued = new HashMap<>();
  private final Set<List<Position>> wordStarts = new HashSet<>();
  private final Map<JpzExtras.Word, Integer> wordIds = new LinkedHashMap<>();
  private final List<List<Item>> listed = new ArrayList<>();
  private final Map<Position, List<Item>> inSquares = new HashMap<>();

  ClueWriter(Crossword puzzle, JpzExtras kept, XmlWriter xml, Context context) {
    this.puzzle = puzzle;
    this.xml = xml;
    this.context = context;
    Edits edits = kept.editsIn(puzzle);
    boolean sameEntries = kept.original().isPresent() && !edits.cluesRearranged();
    if (!sameEntries && !kept.contents().isEmpty()) {
      context.loss(
          "extras", "what jpz held about clues and words no longer fits the edited entries");
    }
    extras = sameEntries ? kept : new JpzExtras(new Omitted());
    sameAnswers = !edits.answersChanged();
    List<Clue> all = puzzle.clues();
    rightwards = new CluePlacer(puzzle.grid());
    boolean leftwards = ListDirections.runLeftwards(all.stream().map(Clue::cells));
    placer = leftwards ? new CluePlacer(puzzle.grid(), true) : rightwards;
    all.stream()
        .filter(this::isLinked)
        .forEach(clue -> clue.continuations().forEach(entry -> continued.putIfAbsent(entry, clue)));
    for (ClueList list : puzzle.clueLists()) {
      List<Item> items = new ArrayList<>();
      Iterator<List<Position>> standIns = StandInWords.of(list, puzzle.clueLists(), puzzle.grid());
      for (int i = 0; i < list.clues().size(); i++) {
        Clue clue = list.clues().get(i);
        JpzExtras.ClueRest rest =
            sameEntries ? extras.clues.get(listed.size()).get(i) : freshRest(clue, list);
        JpzExtras.Word word = Objects.requireNonNullElse(rest.word(), wordOf(clue));
        Item item =
            new Item(
                clue,
                rest,
                idOf(word.cells().isEmpty() ? JpzExtras.Word.of(standIns.next()) : word));
        (rest.square() == null
                ? items
                : inSquares.computeIfAbsent(rest.square(), unused -> new ArrayList<>()))
            .add(item);
      }
      listed.add(items);
    }
    extras.uncluedWords.forEach(word -> idOf(word));
    if (wordIds.isEmpty()
        || (!sameEntries && !puzzle.features().contains(CrosswordFeatures.FREE_ENTRIES))) {
      puzzle.grid().standardEntries().stream()
          .filter(
              entry -> !continued.containsKey(entry.cells()) && !wordStarts.contains(entry.cells()))
          .forEach(entry -> idOf(JpzExtras.Word.of(entry.cells())));
    }
  }

  /** A reader finds a link only between whole, numbered entries. */
  private boolean isLinked(Clue clue) {
    boolean found =
        clue.continuations().isEmpty() || placer.split(clue.allCells()).equals(clue.entries());
    if (!found) {
      context.loss("linked-clues", "jpz links only whole entries that have numbers");
    }
    return found && !clue.continuations().isEmpty();
  }

  private JpzExtras.Word wordOf(Clue clue) {
    if (!isLinked(clue)) {
      return JpzExtras.Word.of(clue.cells());
    }
    wordStarts.add(clue.cells());
    return JpzExtras.Word.of(clue);
  }

  /** A clue such as "See 1" shares the word of the clue that it points to. */
  private JpzExtras.ClueRest freshRest(Clue clue, ClueList list) {
    Clue head = continued.isEmpty() ? null : continued.get(clue.cells());
    return head != null
            && clue.continuations().isEmpty()
            && CluePlacer.isPointer(clue)
            && list.hasUsualHeading()
            && placer.findEntry(clue.label(), list.direction()).equals(clue.cells())
        ? new JpzExtras.ClueRest(clue, Map.of("is-link", "1"), wordOf(head), null, null)
        : new JpzExtras.ClueRest(clue, Map.of(), null, null, null);
  }

  private int idOf(JpzExtras.Word word) {
    return wordIds.computeIfAbsent(word, unused -> wordIds.size() + 1);
  }

  boolean arePrintedIn(Position square) {
    return inSquares.containsKey(square);
  }

  void writeThoseIn(Position square) {
    for (Item item : inSquares.getOrDefault(square, List.of())) {
      writeClue(item, false);
    }
  }

  void writeWordsAndLists() {
    wordIds.forEach(this::writeWord);
    for (int i = 0; i < listed.size(); i++) {
      if (!listed.get(i).isEmpty()) {
        XmlRest rest =
            extras.lists.isEmpty()
                ? new XmlRest(Map.of("ordering", "normal"), List.of())
                : extras.lists.get(i);
        writeList(puzzle.clueLists().get(i), listed.get(i), rest);
      }
    }
  }

  private void writeWord(JpzExtras.Word word, int id) {
    xml.start("word").attribute("id", id);
    Map<String, String> attributes = new LinkedHashMap<>(word.rest().attributes());
    if (!sameAnswers && attributes.remove("solution") != null) {
      context.loss("extras", "the spelt-out answers no longer fit the edited grid");
    }
    attributes.forEach(xml::attribute);
    Ranges.write(word, rightwards, xml);
    xml.end(word.rest());
  }

  private void writeList(ClueList list, List<Item> items, XmlRest rest) {
    List<List<Position>> entries = list.clues().stream().map(Clue::cells).toList();
    if (extras.lists.isEmpty()
        && ListDirections.byHeadingOrShapes(list.heading(), entries, placer) != list.direction()) {
      context.loss(
          "clue-headings",
          "jpz shows the direction of \""
              + list.heading()
              + "\" only by that title and its entries' shapes");
    }
    xml.start("clues").attributes(rest);
    boolean fake = entries.stream().allMatch(List::isEmpty);
    if (fake) {
      xml.attribute("fake", "true");
    }
    xml.startInline("title").element("b", list.heading()).end();
    items.forEach(item -> writeClue(item, fake));
    xml.end(rest);
  }

  private void writeClue(Item item, boolean inFakeList) {
    Clue clue = item.clue;
    // Programs print the number as it stands, so that of a linked clue has to list its entries.
    boolean bare =
        !clue.cells().isEmpty()
            && clue.label().equals(puzzle.grid().cell(clue.cells().get(0)).label());
    String number = bare && isLinked(clue) ? puzzle.labelOf(clue).replace(", ", ",") : clue.label();
    xml.startInline("clue").attribute("word", item.wordId).attribute("number", number);
    if (!clue.enumeration().isEmpty() && !clue.isEnumerationHidden()) {
      xml.attribute("format", clue.enumeration());
    }
    if (!clue.explanation().isEmpty()) {
      xml.attribute("citation", clue.explanation().plain());
    }
    if (clue.explanation().hasMarkup()) {
      context.loss("explanations", "jpz cannot hold markup in explanations");
    }
    if (clue.cells().isEmpty() && !inFakeList) {
      xml.attribute("fake", "true");
    }
    item.rest.attributes().forEach(xml::attribute);
    XmlElement source = item.rest.source();
    if (source == null || !item.rest.clue().text().equals(clue.text())) {
      XmlMarkup.write(clue.text(), xml);
    } else {
      xml.copyContent(source);
    }
    xml.end();
  }
}
