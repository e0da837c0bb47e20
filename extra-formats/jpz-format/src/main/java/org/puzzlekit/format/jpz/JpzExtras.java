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
import org.puzzlekit.toolkit.xml.XmlRest;

/** What a jpz file holds beyond the model. The reader fills it; after that it does not change. */
final class JpzExtras extends CrosswordExtras {
  /**
   * A {@code word} element: the cells of an answer, which may span several entries.
   *
   * @param segments the lengths of its ranges, if it is given as several; else empty
   */
  record Word(List<Position> cells, List<Integer> segments, XmlRest rest) {
    static Word of(List<Position> cells) {
      return new Word(cells, List.of(), XmlRest.NONE);
    }

    static Word of(Clue clue) {
      return clue.continuations().isEmpty()
          ? of(clue.cells())
          : new Word(
              clue.allCells(), clue.entries().stream().map(List::size).toList(), XmlRest.NONE);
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
  final Map<String, XmlRest> elements = new HashMap<>();

  final Map<Position, XmlRest> cells = new HashMap<>();

  /** In the order of the lists, and of their clues. */
  final List<XmlRest> lists = new ArrayList<>();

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
  XmlRest rest(XmlElement element, Set<String> knownAttributes, Set<String> knownChildren) {
    return rest(element, knownAttributes, child -> knownChildren.contains(child.name()));
  }

  XmlRest rest(XmlElement element, Set<String> knownAttributes, Predicate<XmlElement> isKnown) {
    XmlRest rest = XmlRest.of(element, knownAttributes, isKnown, omitted);
    for (XmlElement child : rest.children()) {
      boolean trivial =
          (element.name().equals("applet-settings")
                  && JpzMetadata.KEYS.fieldOf(child.name()).isEmpty())
              || child.name().equals("grid-look")
              || child.name().equals("type");
      if (!trivial && !child.isVacant()) {
        describe("the jpz element <" + child.name() + ">");
      }
    }
    return rest;
  }

  void keep(XmlElement element, Set<String> knownAttributes, Set<String> knownChildren) {
    elements.put(element.name(), rest(element, knownAttributes, knownChildren));
  }

  XmlRest of(String element) {
    return elements.getOrDefault(element, XmlRest.NONE);
  }

  void describeAttribute(String name) {
    describe("the jpz attribute \"" + name + "\"");
  }
}
