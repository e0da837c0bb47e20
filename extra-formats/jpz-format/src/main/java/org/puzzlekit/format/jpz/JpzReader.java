package org.puzzlekit.format.jpz;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.CluePlacer;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.toolkit.xml.XmlElement;
import org.puzzlekit.toolkit.xml.XmlReader;

/** Finds the parts of the document, by local name wherever they stand. */
final class JpzReader {
  private static final String PUZZLE = "rectangular-puzzle";
  private static final Set<String> TYPES = Set.of("crossword", "coded", "acrostic");

  private JpzReader() {}

  static Crossword read(InputStream in, ReadContext context) throws IOException {
    XmlReader xml = XmlReader.open(in, context);
    XmlElement root = xml.readWhole();
    Optional<XmlElement> found = root.find(PUZZLE);
    XmlElement puzzle = found.isPresent() ? found.get() : root.requireChild(PUZZLE);
    XmlElement crossword = crossword(puzzle);
    XmlElement gridElement = crossword.requireChild("grid");
    boolean acrostic = crossword.name().equals("acrostic");
    if (root.children(PUZZLE).size() > 1 || puzzlesIn(puzzle).size() > 1) {
      context.warning(
          "trailing-data",
          "the file holds several puzzles; only the first is read",
          root.location());
    }

    JpzExtras extras = new JpzExtras(xml.takeOmitted());
    describeSurroundings(root, puzzle, extras.omitted);
    extras.elements.put(
        "crossword",
        extras.rest(
            crossword,
            Set.of(),
            child -> child.equals(gridElement) || Set.of("word", "clues").contains(child.name())));
    extras.keep(gridElement, Set.of("width", "height"), Set.of("cell"));
    Ranges ranges = new Ranges(gridElement, context);
    GridReader cells = new GridReader(ranges, extras, context);
    Grid grid = cells.read(gridElement);
    if (crossword.child("word").isEmpty() && crossword.child("clues").isPresent()) {
      List<String> numbers =
          crossword.grandchildren("clues", "clue").stream()
              .map(clue -> clue.attributeText("number"))
              .toList();
      grid = CluePlacer.numberIfBare(grid, numbers, gridElement.location(), context);
    }
    Crossword.Builder builder =
        new ClueReader(grid, ranges, extras, context)
            .read(crossword, cells.cluesInSquares, acrostic)
            .acrostic(acrostic)
            .metadata(JpzMetadata.read(root, puzzle, extras))
            .timer(JpzMetadata.readTimer(root, extras));

    extras.coded =
        crossword.name().equals("coded")
            && !builder.build().features().contains(CrosswordFeatures.CODED_LABELS);
    if (extras.coded) {
      extras.describe("the jpz type \"coded\"");
    }
    String alphabet = puzzle.attributeText("alphabet");
    if (crossword.name().equals("coded")
        && !alphabet.isEmpty()
        && !alphabet.equals("ABCDEFGHIJKLMNOPQRSTUVWXYZ")) {
      extras.describe("the alphabet of the coded grid");
    }
    return extras.attachTo(builder, extras.omitted);
  }

  /** Of what stands round the puzzle, only the settings are read. */
  private static void describeSurroundings(XmlElement root, XmlElement puzzle, Omitted omitted) {
    if (root.equals(puzzle)) {
      return;
    }
    root.describeOtherAttributes(omitted);
    root.describeText(omitted);
    for (XmlElement child : root.children()) {
      if (!child.equals(puzzle) && !Optional.of(child).equals(root.child("applet-settings"))) {
        omitted.describe("the element <" + child.name() + "> beside the puzzle");
      }
    }
  }

  static List<XmlElement> puzzlesIn(XmlElement puzzle) {
    return puzzle.children().stream().filter(child -> TYPES.contains(child.name())).toList();
  }

  private static XmlElement crossword(XmlElement puzzle) throws FormatException {
    List<XmlElement> puzzles = puzzlesIn(puzzle);
    if (!puzzles.isEmpty()) {
      return puzzles.get(0);
    }
    for (XmlElement child : puzzle.children()) {
      if (child.child("grid").isPresent()) {
        throw FormatException.unsupported(
            "this jpz puzzle is of the type \"%s\"; only crosswords, coded grids and acrostics are read"
                .formatted(child.name()),
            child.location());
      }
    }
    throw FormatException.malformed("<rectangular-puzzle> holds no <crossword>", puzzle.location());
  }
}
