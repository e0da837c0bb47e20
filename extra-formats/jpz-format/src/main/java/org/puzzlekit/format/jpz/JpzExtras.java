package org.puzzlekit.format.jpz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.support.CrosswordExtras;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.toolkit.xml.XmlElement;

/** What a jpz file holds beyond the model. The reader fills it; after that it does not change. */
final class JpzExtras extends CrosswordExtras {
  /** Attributes and child elements that the reader had no use for. */
  record Rest(Map<String, String> attributes, List<XmlElement> children) {
    static final Rest NONE = new Rest(Map.of(), List.of());
  }

  /**
   * A {@code word} element: the cells of an answer, which may span several entries.
   *
   * @param segments the lengths of its ranges, if it is given as several; else empty
   */
  record Word(List<Position> cells, List<Integer> segments, Rest rest) {
    static Word of(List<Position> cells) {
      return new Word(cells, List.of(), Rest.NONE);
    }

    static Word of(Clue clue) {
      return clue.continuations().isEmpty()
          ? of(clue.cells())
          : new Word(clue.allCells(), clue.entries().stream().map(List::size).toList(), Rest.NONE);
    }
  }

  /**
   * What goes with one clue.
   *
   * @param word the word that it names, even if the clue is tied to only a part of that or none
   * @param square the cell that an arrowword's clue is printed in
   * @param source the element, if it has markup that the model lacks
   */
  record ClueRest(
      Clue clue,
      Map<String, String> attributes,
      @Nullable Word word,
      @Nullable Position square,
      @Nullable XmlElement source) {}

  /** By the name of an element that occurs once. */
  final Map<String, Rest> elements = new HashMap<>();

  final Map<Position, Rest> cells = new HashMap<>();

  /** In the order of the lists, and of their clues. */
  final List<Rest> lists = new ArrayList<>();

  final List<List<ClueRest>> clues = new ArrayList<>();
  final List<Word> uncluedWords = new ArrayList<>();

  /** Whether the file is of the coded type, though the puzzle has clues or repeats no label. */
  boolean coded;

  /** What is not written back even to jpz. */
  final Omitted omitted;

  JpzExtras(Omitted omitted) {
    super(JpzFormat.ID);
    this.omitted = omitted;
  }

  /** Collects what is left of an element. Its attributes count as display settings. */
  Rest rest(XmlElement element, Set<String> knownAttributes, Set<String> knownChildren) {
    return rest(element, knownAttributes, child -> knownChildren.contains(child.name()));
  }

  Rest rest(XmlElement element, Set<String> knownAttributes, Predicate<XmlElement> isKnown) {
    element.describeText(omitted);
    Map<String, String> attributes = element.attributesBesides(knownAttributes);
    List<XmlElement> children =
        element.content().isEmpty()
            ? List.of()
            : element.children().stream().filter(isKnown.negate()).toList();
    for (XmlElement child : children) {
      boolean trivial =
          (element.name().equals("applet-settings")
                  && JpzMetadata.KEYS.fieldOf(child.name()).isEmpty())
              || child.name().equals("grid-look")
              || child.name().equals("type");
      if (!trivial && !child.isVacant()) {
        describe("the jpz element <" + child.name() + ">");
      }
    }
    return attributes.isEmpty() && children.isEmpty() ? Rest.NONE : new Rest(attributes, children);
  }

  void keep(XmlElement element, Set<String> knownAttributes, Set<String> knownChildren) {
    elements.put(element.name(), rest(element, knownAttributes, knownChildren));
  }

  Rest of(String element) {
    return elements.getOrDefault(element, Rest.NONE);
  }

  void describeAttribute(String name) {
    describe("the jpz attribute \"" + name + "\"");
  }
}
