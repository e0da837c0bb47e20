package org.puzzlekit.api.support;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.puzzlekit.api.Context;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** Tells which way a list of clues runs when its heading does not say. */
public final class ListDirections {
  private ListDirections() {}

  /** The labels of the standard entries that run this way, in order; one may be empty. */
  public static List<String> numbersOf(Grid grid, Direction direction) {
    return grid.standardEntries().stream()
        .filter(entry -> entry.direction() == direction)
        .map(entry -> grid.cell(entry.cells().get(0)).label())
        .toList();
  }

  /** Whether more of these entries start leftwards than rightwards. A single one may be a trick. */
  public static boolean runLeftwards(Stream<List<Position>> entries) {
    return entries
            .filter(cells -> cells.size() > 1 && cells.get(0).y() == cells.get(1).y())
            .mapToInt(cells -> Integer.signum(cells.get(1).x() - cells.get(0).x()))
            .sum()
        < -1;
  }

  /**
   * A list of clues before it is placed.
   *
   * @param direction OTHER if neither its heading nor its cells tell
   * @param numbers one for each clue; none if the list has no direction and its clues need none
   * @param mayGuess false if the format itself says that such a list is neither Across nor Down
   */
  public record Numbered(
      String heading, Direction direction, List<String> numbers, boolean mayGuess) {}

  /**
   * The direction of each list, in the same order. One without a direction gets that of the entries
   * which most of its numbers start, unless another list has it. Every such guess is reported, and
   * so is a list that is left over although its clues seem to belong to entries.
   */
  public static <K> Map<K, Direction> byNumbers(
      Grid grid, Map<K, Numbered> lists, Context context) {
    List<Numbered> inOrder = List.copyOf(lists.values());
    Iterator<Direction> directions =
        inOrder.stream().anyMatch(DirectionGuesser::needsGuess)
            ? new DirectionGuesser(grid, inOrder, context).guess().iterator()
            : inOrder.stream().map(Numbered::direction).iterator();
    Map<K, Direction> result = new LinkedHashMap<>();
    lists.keySet().forEach(key -> result.put(key, directions.next()));
    return result;
  }

  /** The direction that a heading names, or else the one that all these entries have. */
  public static Direction byHeadingOrShapes(
      String heading, List<List<Position>> entries, CluePlacer placer) {
    Direction named = EntryName.directionNamed(heading.replace(":", ""));
    if (named != Direction.OTHER) {
      return named;
    }
    List<Direction> shapes =
        entries.stream()
            .filter(cells -> cells.size() > 1)
            .map(placer::directionOf)
            .distinct()
            .toList();
    return shapes.size() == 1 ? shapes.get(0) : Direction.OTHER;
  }
}
