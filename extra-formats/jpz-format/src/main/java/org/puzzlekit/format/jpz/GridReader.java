package org.puzzlekit.format.jpz;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.toolkit.xml.XmlElement;
import org.puzzlekit.toolkit.xml.XmlRest;

/** Places the {@code cell} elements by their coordinates; a square without one is absent. */
final class GridReader {
  private static final Set<String> PLACE = Set.of("x", "y");
  private static final Set<String> CLUE = Set.of("clue");

  private final Ranges ranges;
  private final JpzExtras extras;
  private final Context context;

  /** The clues of an arrowword, by the square that they are printed in. */
  final Map<Position, List<XmlElement>> cluesInSquares =
      new TreeMap<>(Comparator.comparingInt(Position::y).thenComparingInt(Position::x));

  GridReader(Ranges ranges, JpzExtras extras, Context context) {
    this.ranges = ranges;
    this.extras = extras;
    this.context = context;
  }

  Grid read(XmlElement grid) throws FormatException {
    if (grid.child("cell").isEmpty()) {
      throw FormatException.malformed("<grid> holds no <cell>", grid.location());
    }
    List<Cell> cells =
        new ArrayList<>(Collections.nCopies(ranges.width * ranges.height, Cell.ABSENT));
    BitSet seen = new BitSet();
    for (XmlElement element : grid.children("cell")) {
      List<Position> squares = ranges.read(element);
      if (squares.isEmpty()) {
        String size = ranges.width + "x" + ranges.height;
        context.warning(
            "size-mismatch",
            "this cell's x and y are not in the " + size + " grid, so it is ignored",
            element.location());
        continue;
      }
      Cell cell = cell(element, squares.get(0));
      if (cell.isOpen() && squares.size() > 1) {
        throw FormatException.unsupported(
            "a letter cell that covers several squares cannot be read", element.location());
      }
      if (squares.size() > 1) {
        context.note(
            "dialect",
            "a cell that covers several squares is read as one for each",
            element.location());
      }
      for (Position square : squares) {
        int index = square.y() * ranges.width + square.x();
        if (seen.get(index) && !cells.get(index).equals(cell)) {
          context.warning(
              "bad-value",
              "there are two cells for " + square + "; the last counts",
              element.location());
        }
        seen.set(index);
        cells.set(index, square.equals(squares.get(0)) ? cell : cell.withGiven("").withLabel(""));
      }
    }
    return Grid.of(ranges.width, ranges.height, cells);
  }

  private Cell cell(XmlElement element, Position square) {
    XmlRest rest = extras.rest(element, PLACE, CLUE);
    Map<String, String> attributes =
        rest.attributes().isEmpty() ? new HashMap<>() : rest.attributes();
    Cell cell = CellAttributes.take(attributes, element.location(), context);
    attributes.values().removeIf(String::isEmpty);
    for (String name : attributes.keySet()) {
      if (!name.startsWith("clue-")) {
        extras.describeAttribute(name);
      }
    }
    if (!attributes.isEmpty() || !rest.children().isEmpty()) {
      extras.cells.put(square, new XmlRest(attributes, rest.children()));
    }
    if (element.child("clue").isPresent()) {
      cluesInSquares.put(square, element.children("clue"));
      extras.describe("the places of clues that are printed in the grid");
    }
    return cell;
  }
}
