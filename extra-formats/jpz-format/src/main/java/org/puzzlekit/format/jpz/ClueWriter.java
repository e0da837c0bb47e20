package org.puzzlekit.format.jpz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.puzzlekit.api.Context;
import org.puzzlekit.format.xml.XmlElement;
import org.puzzlekit.format.xml.XmlNode;
import org.puzzlekit.format.xml.XmlWriter;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Position;

/** Writes a word for every entry, so that no clue depends on a reader's numbering. */
final class ClueWriter {

  private record Item(Clue clue, JpzExtras.ClueRest rest, int wordId) {}

  private final Crossword puzzle;
  private final XmlWriter xml;
  private final Context context;
  private final JpzExtras extras;
  private final boolean sameAnswers;
  private final Map<JpzExtras.Word, Integer> wordIds = new LinkedHashMap<>();
  private final List<List<Item>> listed = new ArrayList<>();
  private final Map<Position, List<Item>> inSquares = new HashMap<>();

  ClueWriter(Crossword puzzle, JpzExtras kept, XmlWriter xml, Context context) {
    this.puzzle = puzzle;
    this.xml = xml;
    this.context = context;
    Crossword original = kept.original;
    boolean sameEntries = original != null && outline(original).equals(outline(puzzle));
    if (original != null && !sameEntries && !kept.contents.isEmpty()) {
      context.loss(
          "extras", "what jpz held about clues and words no longer fits the edited entries");
    }
    extras = sameEntries ? kept : new JpzExtras();
    sameAnswers = original != null && original.answersDigest().equals(puzzle.answersDigest());

    for (ClueList list : puzzle.clueLists()) {
      List<Item> items = new ArrayList<>();
      for (int i = 0; i < list.clues().size(); i++) {
        Clue clue = list.clues().get(i);
        JpzExtras.ClueRest rest =
            sameEntries
                ? extras.clues.get(listed.size()).get(i)
                : new JpzExtras.ClueRest(clue, Map.of(), null, null, null);
        Item item =
            new Item(
                clue,
                rest,
                idOf(Objects.requireNonNullElse(rest.word(), JpzExtras.Word.of(clue.cells()))));
        (rest.square() == null
                ? items
                : inSquares.computeIfAbsent(rest.square(), unused -> new ArrayList<>()))
            .add(item);
      }
      listed.add(items);
    }
    extras.uncluedWords.forEach(word -> idOf(word));
    if (!sameEntries && !puzzle.features().contains(CrosswordFeatures.FREE_ENTRIES)) {
      puzzle.grid().standardEntries().forEach(entry -> idOf(JpzExtras.Word.of(entry.cells())));
    }
  }

  /** All that must be unedited for the attachment's clues and words to apply. */
  private static List<Object> outline(Crossword puzzle) {
    List<Object> outline = new ArrayList<>(List.of(puzzle.width(), puzzle.height()));
    for (ClueList list : puzzle.clueLists()) {
      outline.add(list.direction());
      list.clues().forEach(clue -> Collections.addAll(outline, clue.label(), clue.cells()));
    }
    return outline;
  }

  private int idOf(JpzExtras.Word word) {
    return wordIds.computeIfAbsent(word, unused -> wordIds.size() + 1);
  }

  boolean arePrintedIn(Position square) {
    return inSquares.containsKey(square);
  }

  void writeThoseIn(Position square) {
    inSquares.getOrDefault(square, List.of()).forEach(this::writeClue);
  }

  void writeWordsAndLists() {
    wordIds.forEach(this::writeWord);
    for (int i = 0; i < listed.size(); i++) {
      if (!listed.get(i).isEmpty()) {
        JpzExtras.Rest rest =
            extras.lists.isEmpty()
                ? new JpzExtras.Rest(Map.of("ordering", "normal"), List.of())
                : extras.lists.get(i);
        writeList(puzzle.clueLists().get(i), listed.get(i), rest);
      }
    }
  }

  private void writeWord(JpzExtras.Word word, int id) {
    xml.start("word").attribute("id", id);
    word.rest()
        .attributes()
        .forEach(
            (name, value) -> {
              if (sameAnswers || !name.equals("solution")) {
                xml.attribute(name, value);
              } else {
                context.loss("extras", "the spelt-out answers no longer fit the edited grid");
              }
            });
    Ranges.write(word, xml);
    word.rest().children().forEach(xml::copy);
    xml.end();
  }

  private void writeList(ClueList list, List<Item> items, JpzExtras.Rest rest) {
    List<List<Position>> entries = list.clues().stream().map(Clue::cells).toList();
    if (extras.lists.isEmpty() && Shapes.ofList(list.heading(), entries) != list.direction()) {
      context.loss(
          "clue-headings",
          "jpz shows the direction of \""
              + list.heading()
              + "\" only by that title and its entries' shapes");
    }
    rest.attributes().forEach(xml.start("clues")::attribute);
    if (entries.stream().allMatch(List::isEmpty)) {
      xml.attribute("fake", "true");
    }
    xml.startInline("title").element("b", list.heading()).end();
    items.forEach(this::writeClue);
    rest.children().forEach(xml::copy);
    xml.end();
  }

  private void writeClue(Item item) {
    Clue clue = item.clue;
    xml.startInline("clue").attribute("word", item.wordId).attribute("number", clue.label());
    if (!clue.enumeration().isEmpty()) {
      xml.attribute("format", clue.enumeration());
    }
    if (!clue.explanation().isEmpty()) {
      xml.attribute("citation", clue.explanation().plain());
    }
    if (clue.explanation().hasMarkup()) {
      context.loss("explanations", "jpz cannot hold markup in explanations");
    }
    item.rest.attributes().forEach(xml::attribute);
    XmlElement source = item.rest.source();
    if (source == null || !item.rest.clue().text().equals(clue.text())) {
      MixedText.write(clue.text(), xml);
    } else {
      for (XmlNode node : source.content()) {
        if (node instanceof XmlElement child) {
          xml.copy(child);
        } else {
          xml.text(node.text());
        }
      }
    }
    xml.end();
  }
}
