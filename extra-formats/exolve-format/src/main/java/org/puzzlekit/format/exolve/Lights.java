package org.puzzlekit.format.exolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.puzzlekit.api.support.CrosswordDraft;
import org.puzzlekit.api.support.EntryName;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Position;

/**
 * Numbers a grid's entries as Exolve does, and finds cells and entries by the names that it uses.
 */
final class Lights {
  private static final Pattern CHESS = Pattern.compile("([a-z])(\\d{1,4})");
  private static final Pattern ROW_AND_COLUMN =
      Pattern.compile("r(\\d{1,4})c(\\d{1,4})|c(\\d{1,4})r(\\d{1,4})");
  private static final Pattern ENTRY = Pattern.compile("(\\d{1,9})([adbuADBU])|([AD])(\\d{1,9})");

  private final CrosswordDraft draft;
  private final boolean known;
  private final Map<EntryName, List<Position>> byName = new HashMap<>();

  /**
   * Gives the cells their numbers, unless the blocks are unknown.
   *
   * @param reversals the first and last cells of the entries that run backwards, such as a1-e1
   */
  Lights(
      CrosswordDraft draft,
      Set<Position> unnumbered,
      List<String> reversals,
      boolean blocksUnknown) {
    this.draft = draft;
    this.known = !blocksUnknown;
    Set<List<Position>> reversed =
        reversals.stream()
            .map(
                ends ->
                    Stream.of(ends.split("-", -1))
                        .flatMap(end -> cellsNamed(end).stream())
                        .toList())
            .collect(Collectors.toSet());
    Map<Position, Map<Direction, List<Position>>> byStart =
        new TreeMap<>(Comparator.comparingInt(Position::y).thenComparingInt(Position::x));
    for (Entry entry : blocksUnknown ? List.<Entry>of() : draft.grid().standardEntries()) {
      List<Position> cells = new ArrayList<>(entry.cells());
      if (reversed.contains(List.of(cells.get(0), cells.get(cells.size() - 1)))) {
        Collections.reverse(cells);
      }
      byStart
          .computeIfAbsent(cells.get(0), unused -> new EnumMap<>(Direction.class))
          .put(entry.direction(), cells);
    }
    byStart.keySet().removeAll(unnumbered);
    int count = 0;
    for (Map.Entry<Position, Map<Direction, List<Position>>> start : byStart.entrySet()) {
      String number = Integer.toString(++count);
      label(start.getKey(), number);
      start
          .getValue()
          .forEach((direction, cells) -> byName.put(new EntryName(number, direction), cells));
    }
  }

  /** Whether the file says where its entries are. */
  boolean areKnown() {
    return known;
  }

  void hideNumbers() {
    byName.values().forEach(cells -> label(cells.get(0), ""));
  }

  void label(Position at, String label) {
    draft.set(at.x(), at.y(), draft.cell(at.x(), at.y()).withLabel(label));
  }

  /** The cells of an entry; none if there is no such entry. */
  List<Position> find(String number, Direction direction) {
    return byName.getOrDefault(new EntryName(number, direction), List.of());
  }

  /** Makes an entry known under a label that a clue gives it. */
  void name(String label, Direction direction, List<Position> cells) {
    byName.putIfAbsent(new EntryName(label, direction), cells);
  }

  /** The cell such as c4 or r4c3, whose rows count from the bottom, or the entry such as 12a. */
  List<Position> cellsNamed(String name) {
    Matcher chess = CHESS.matcher(name);
    Matcher place = ROW_AND_COLUMN.matcher(name);
    Matcher entry = ENTRY.matcher(name);
    if (chess.matches()) {
      return cell(name.charAt(0) - 'a' + 1, chess.group(2));
    } else if (place.matches()) {
      return place.group(1) != null
          ? cell(Integer.parseInt(place.group(2)), place.group(1))
          : cell(Integer.parseInt(place.group(3)), place.group(4));
    } else if (entry.matches()) {
      return entry.group(1) != null
          ? find(entry.group(1), directionOf(entry.group(2)))
          : find(entry.group(4), directionOf(entry.group(3)));
    }
    return List.of();
  }

  /** An entry that runs back is Across, and one that runs up is Down. */
  static Direction directionOf(String letter) {
    return "aAbB".indexOf(letter.charAt(0)) >= 0 ? Direction.ACROSS : Direction.DOWN;
  }

  private List<Position> cell(int column, String row) {
    Position at = new Position(column - 1, draft.height() - Integer.parseInt(row));
    return draft.contains(at.x(), at.y()) ? List.of(at) : List.of();
  }
}
