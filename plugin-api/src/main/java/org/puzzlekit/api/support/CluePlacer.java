package org.puzzlekit.api.support;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.puzzlekit.api.Context;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/**
 * Ties clues to the cells of one grid: by number, by cells or by link. It goes by the grid's own
 * labels, so call {@link Grid#withStandardLabels} first if the file has none. Not thread-safe.
 *
 * <pre>{@code
 * CluePlacer placer = new CluePlacer(grid);
 * across.add(Clue.of("1/3", text, placer.find("1/3", Direction.ACROSS)));
 * builder.clueLists(placer.link(List.of(ClueList.of(Direction.ACROSS, across))));
 * }</pre>
 */
public final class CluePlacer {
  private static final Pattern NUMBER_BEFORE_MORE = Pattern.compile("(\\d++)[-,/&+ ]");

  private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');

  private final Grid grid;
  private final boolean leftwards;
  private final Map<String, Position> labelled = new HashMap<>();
  private final Map<String, List<Position>> across = new HashMap<>();
  private final Map<String, List<Position>> down = new HashMap<>();
  private final Map<EntryName, List<Position>> walked = new HashMap<>();
  private boolean labelsFound;

  /** For a grid whose Across entries run to the right. */
  public CluePlacer(Grid grid) {
    this(grid, false);
  }

  /** For a grid whose Across entries may run to the left; see {@link #runLeftwards}. */
  public CluePlacer(Grid grid, boolean leftwards) {
    this.grid = grid;
    this.leftwards = leftwards;
    // Where a label occurs twice, the cell that starts an entry is the one meant.
    for (Entry entry : grid.standardEntries()) {
      boolean isAcross = entry.direction() == Direction.ACROSS;
      List<Position> cells = isAcross && leftwards ? Lists.reverse(entry.cells()) : entry.cells();
      String label = grid.cell(cells.get(0)).label();
      if (!label.isEmpty()) {
        (isAcross ? across : down).putIfAbsent(label, cells);
      }
    }
  }

  /**
   * The grid with numbers and a note saying so, if it has no label at all; else the grid itself.
   * They are the standard ones, unless the clues' numbers show that runs of one cell count too.
   */
  public static Grid numberIfBare(
      Grid grid, Collection<String> clueNumbers, String location, Context context) {
    if (grid.cells().stream().anyMatch(cell -> !cell.label().isEmpty())) {
      return grid;
    }
    Grid standard = grid.withStandardLabels();
    Grid everyRun = LoneCells.numberEveryRun(grid);
    Set<String> numbers = new HashSet<>(clueNumbers);
    boolean loneCellsCount =
        !labelsOf(standard).containsAll(numbers) && labelsOf(everyRun).equals(numbers);
    context.note(
        "dialect",
        loneCellsCount
            ? "the grid has no numbers, so it gets those of the clues, which count runs of one cell too"
            : "the grid has no numbers, so it gets the standard ones",
        location);
    return loneCellsCount ? everyRun : standard;
  }

  private static Set<String> labelsOf(Grid grid) {
    return grid.cells().stream()
        .map(Cell::label)
        .filter(label -> !label.isEmpty())
        .collect(Collectors.toSet());
  }

  /**
   * Whether more of these Across numbers stand at the right end of an entry than at the left, as
   * they do in Hebrew and Arabic crosswords.
   */
  public static boolean runLeftwards(Grid grid, Collection<String> acrossNumbers) {
    Set<String> numbers = new HashSet<>(acrossNumbers);
    acrossNumbers.stream()
        .filter(number -> !DIGITS.matchesAllOf(number))
        .forEach(
            number ->
                EntryName.parseList(number).stream()
                    .limit(1)
                    .forEach(first -> numbers.add(first.number())));
    numbers.remove("");
    int votes = 0;
    for (Entry entry : grid.standardEntries()) {
      if (entry.direction() == Direction.ACROSS) {
        List<Position> cells = entry.cells();
        votes += numbers.contains(grid.cell(cells.get(cells.size() - 1)).label()) ? 1 : 0;
        votes -= numbers.contains(grid.cell(cells.get(0)).label()) ? 1 : 0;
      }
    }
    return votes > 0;
  }

  /**
   * The cells of the whole entry with this number; empty if there is none. A number such as 13/18
   * gives its first entry, and {@link #link} adds the others.
   */
  public List<Position> findEntry(String number, Direction direction) {
    Map<String, List<Position>> entries = entriesOf(direction);
    List<Position> cells = entries.get(number);
    return cells != null ? cells : entries.getOrDefault(firstOf(number), List.of());
  }

  /** As {@link #findEntry}, but a number inside an entry, or on a lone cell, runs on from there. */
  public List<Position> find(String number, Direction direction) {
    List<Position> entry = findEntry(number, direction);
    if (!entry.isEmpty() || direction == Direction.OTHER) {
      return entry;
    }
    String label = firstOf(number);
    Position start = labelled().get(label);
    return start == null
        ? List.of()
        : walked.computeIfAbsent(
            new EntryName(label, direction),
            unused ->
                leftwards && direction == Direction.ACROSS
                    ? grid.walkLeftwards(start)
                    : grid.walk(start, direction));
  }

  /** The entry with this name; one without a direction is looked for in the given one first. */
  public List<Position> find(EntryName name, Direction likely) {
    if (name.direction() != Direction.OTHER) {
      return find(name.number(), name.direction());
    }
    return candidates(name, likely).findFirst().orElse(List.of());
  }

  /**
   * The whole entries that a clue names, as in "3, 5d"; none unless all exist. A bare number never
   * means the clue's own entry, and where it starts two entries, the one without a clue of its own
   * is meant.
   *
   * @param own the cells of the clue that has these names
   */
  public List<List<Position>> findAll(
      List<EntryName> names, List<Position> own, Predicate<List<Position>> hasOwnClue) {
    List<List<Position>> entries = new ArrayList<>();
    Set<List<Position>> used = new HashSet<>(List.of(own));
    Direction likely = directionOf(own);
    for (EntryName name : names) {
      Optional<List<Position>> entry =
          candidates(name, likely)
              .filter(cells -> name.direction() != Direction.OTHER || !used.contains(cells))
              .min(Comparator.comparing(hasOwnClue::test));
      if (entry.isEmpty()) {
        return List.of();
      }
      entries.add(entry.get());
      used.add(entry.get());
    }
    return entries;
  }

  /** The whole entries that a name may mean, the likelier first. */
  private Stream<List<Position>> candidates(EntryName name, Direction likely) {
    Stream<Direction> directions =
        name.direction() != Direction.OTHER
            ? Stream.of(name.direction())
            : likely == Direction.DOWN
                ? Stream.of(Direction.DOWN, Direction.ACROSS)
                : Stream.of(Direction.ACROSS, Direction.DOWN);
    return directions
        .map(direction -> findEntry(name.number(), direction))
        .filter(cells -> !cells.isEmpty());
  }

  /** The open cells from a label onwards, in steps of one column and one row. */
  public List<Position> findDiagonal(String number, int stepX, int stepY) {
    checkArgument(stepX != 0 || stepY != 0, "a diagonal needs a step");
    List<Position> cells = new ArrayList<>();
    for (Position at = labelled().get(number);
        at != null && grid.contains(at.x(), at.y()) && grid.cell(at).isOpen();
        at = new Position(at.x() + stepX, at.y() + stepY)) {
      cells.add(at);
    }
    return cells;
  }

  /** The name under which {@link #find} gives exactly these cells, if there is one. */
  public Optional<EntryName> nameOf(List<Position> cells) {
    String label = cells.isEmpty() ? "" : grid.cell(cells.get(0)).label();
    return Stream.of(Direction.ACROSS, Direction.DOWN)
        .filter(direction -> !label.isEmpty() && find(label, direction).equals(cells))
        .map(direction -> new EntryName(label, direction))
        .findFirst();
  }

  /** Across or Down for an unbroken run of two or more cells, in the way that entries run here. */
  public Direction directionOf(List<Position> cells) {
    boolean isAcross = cells.size() > 1;
    boolean isDown = isAcross;
    for (int i = 1; i < cells.size() && (isAcross || isDown); i++) {
      int stepX = cells.get(i).x() - cells.get(i - 1).x();
      int stepY = cells.get(i).y() - cells.get(i - 1).y();
      isAcross &= stepX == (leftwards ? -1 : 1) && stepY == 0;
      isDown &= stepX == 0 && stepY == 1;
    }
    return isAcross ? Direction.ACROSS : isDown ? Direction.DOWN : Direction.OTHER;
  }

  /** The whole, numbered entries that these cells are, one after another; none if they are not. */
  public List<List<Position>> split(List<Position> cells) {
    List<List<Position>> entries = new ArrayList<>(1);
    for (int at = 0; at < cells.size(); ) {
      Direction direction = directionOf(cells.subList(at, Math.min(at + 2, cells.size())));
      List<Position> entry = entriesOf(direction).get(grid.cell(cells.get(at)).label());
      if (entry == null
          || !entry.equals(
              entry.size() == cells.size()
                  ? cells
                  : cells.subList(at, Math.min(at + entry.size(), cells.size())))) {
        return List.of();
      }
      entries.add(entry);
      at += entry.size();
    }
    return entries;
  }

  /**
   * Links each clue that covers several entries, whether its cells say so or a label such as {@code
   * 1/3} or {@code 1a,2d}. Every clue keeps its place in its list.
   */
  public List<ClueList> link(List<ClueList> lists) {
    return new ClueLinker(this, lists).link();
  }

  /** Whether a clue only sends the player to another, as "See 1" does. */
  public static boolean isPointer(Clue clue) {
    return isPointerText(clue.text().plain());
  }

  /** As {@link #isPointer}, for the text of a clue that is not placed yet. */
  public static boolean isPointerText(String text) {
    return ClueLinker.POINTER.matcher(text).matches();
  }

  private Map<String, List<Position>> entriesOf(Direction direction) {
    return direction == Direction.ACROSS ? across : direction == Direction.DOWN ? down : Map.of();
  }

  private String firstOf(String number) {
    if (labelled().containsKey(number)) {
      return number;
    }
    List<EntryName> names = EntryName.parseList(number);
    Matcher leading = NUMBER_BEFORE_MORE.matcher(number);
    return !names.isEmpty()
        ? names.get(0).number()
        : leading.lookingAt() ? leading.group(1) : number;
  }

  private Map<String, Position> labelled() {
    if (!labelsFound) {
      labelsFound = true;
      List<Cell> cells = grid.cells();
      for (int i = 0; i < cells.size(); i++) {
        if (cells.get(i).isOpen() && !cells.get(i).label().isEmpty()) {
          labelled.putIfAbsent(
              cells.get(i).label(), new Position(i % grid.width(), i / grid.width()));
        }
      }
    }
    return labelled;
  }
}
