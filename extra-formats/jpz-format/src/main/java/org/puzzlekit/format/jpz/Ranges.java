package org.puzzlekit.format.jpz;

import java.util.ArrayList;
import java.util.List;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.CluePlacer;
import org.puzzlekit.api.support.MemoryBudget;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.toolkit.json.Json;
import org.puzzlekit.toolkit.xml.XmlElement;
import org.puzzlekit.toolkit.xml.XmlWriter;

/** The {@code x} and {@code y} attributes: a number from 1, or a range such as 4-6 or 6-4. */
final class Ranges {
  private static final int BYTES_PER_POSITION = 16;

  /** What a clue takes in memory, counted in squares. */
  static final int CLUE_WEIGHT = 6;

  final int width;
  final int height;
  private final MemoryBudget positions;

  Ranges(XmlElement grid, ReadContext context) throws FormatException {
    width = grid.side("width", context);
    height = grid.side("height", context);
    context.checkSize(width, height, grid.location());
    positions =
        new MemoryBudget(
            context,
            BYTES_PER_POSITION,
            "the cells, words and clues are too many or cover too many squares");
  }

  /** The element's cells, row by row; none if they are not given or not all in the grid. */
  List<Position> read(XmlElement element) throws FormatException {
    int[] columns = numbers(element, "x", width);
    int[] rows = numbers(element, "y", height);
    count((long) columns.length * rows.length, element);
    List<Position> cells = new ArrayList<>(columns.length * rows.length);
    for (int y : rows) {
      for (int x : columns) {
        cells.add(new Position(x, y));
      }
    }
    return cells;
  }

  /** A few bytes can name millions of cells, so they are held against the size limit. */
  void count(long cells, XmlElement element) throws FormatException {
    positions.spend(cells, element::location);
  }

  private static int[] numbers(XmlElement element, String name, int size) {
    String range = element.attribute(name).orElse("");
    int dash = range.indexOf('-');
    int first = Json.natural((dash < 0 ? range : range.substring(0, dash)).strip());
    int last = dash < 0 ? first : Json.natural(range.substring(dash + 1).strip());
    if (Math.min(first, last) < 1 || Math.max(first, last) > size) {
      return new int[0];
    }
    int[] numbers = new int[Math.abs(last - first) + 1];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = first - 1 + (last < first ? -i : i);
    }
    return numbers;
  }

  /**
   * A word keeps its ranges. Without any, a forward run is one, and other shapes go cell by cell.
   */
  static void write(JpzExtras.Word word, CluePlacer rightwards, XmlWriter xml) {
    List<Position> cells = word.cells();
    if (!word.segments().isEmpty()) {
      int at = 0;
      for (int length : word.segments()) {
        writeRange(cells.subList(at, at + length), xml.start("cells")).end();
        at += length;
      }
    } else if (rightwards.directionOf(cells) == Direction.OTHER) {
      cells.forEach(cell -> writeRange(List.of(cell), xml.start("cells")).end());
    } else {
      writeRange(cells, xml);
    }
  }

  private static XmlWriter writeRange(List<Position> cells, XmlWriter xml) {
    Position first = cells.get(0);
    Position last = cells.get(cells.size() - 1);
    return xml.attribute("x", range(first.x(), last.x()))
        .attribute("y", range(first.y(), last.y()));
  }

  private static String range(int first, int last) {
    return first == last ? Integer.toString(first + 1) : (first + 1) + "-" + (last + 1);
  }
}
