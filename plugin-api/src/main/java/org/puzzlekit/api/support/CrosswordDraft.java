package org.puzzlekit.api.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/**
 * A crossword that a reader is putting together: first its cells, then its clues. It keeps to the
 * limits, and reports what does not fit. Columns and rows count from 0. Not thread-safe.
 *
 * <pre>{@code
 * CrosswordDraft draft = CrosswordDraft.ofRows(rows, c -> c == '.' ? Cell.BLOCK : Cell.of((char) c), where, context);
 * draft.numberCells();
 * draft.addInOrder(Direction.ACROSS, acrossTexts, where);
 * context.accept(draft.toBuilder().metadata(metadata).build());
 * }</pre>
 */
public final class CrosswordDraft {
  private static final int BYTES_PER_CELL_OF_A_CLUE = 16;
  private static final int CELLS_PER_CLUE = 10;

  private record ListName(Direction direction, String heading) {}

  private final int width;
  private final int height;
  private final Cell[] cells;
  private final ReadContext context;
  private final MemoryBudget clueCells;
  private final Omitted omitted;
  private final Map<ListName, List<Clue>> lists = new LinkedHashMap<>();
  private @Nullable Grid grid;
  private @Nullable CluePlacer placer;

  /**
   * Starts a grid of blocks.
   *
   * @param omitted what the file has and the puzzle will not; it is attached at the end
   * @throws FormatException if the grid would have no cells, or be beyond the limit
   */
  public CrosswordDraft(
      int width, int height, String location, Omitted omitted, ReadContext context)
      throws FormatException {
    context.checkSize(width, height, location);
    this.width = width;
    this.height = height;
    this.omitted = omitted;
    this.context = context;
    cells = new Cell[width * height];
    Arrays.fill(cells, Cell.BLOCK);
    clueCells =
        new MemoryBudget(
            context, BYTES_PER_CELL_OF_A_CLUE, "the clues are too many or cover too many cells");
  }

  /**
   * Starts from rows that have one character for each cell.
   *
   * @param cellOf gives the cell for a code point
   * @throws FormatException if the rows are not equally long
   */
  public static CrosswordDraft ofRows(
      List<String> rows,
      IntFunction<Cell> cellOf,
      String location,
      Omitted omitted,
      ReadContext context)
      throws FormatException {
    int width = rows.isEmpty() ? 0 : rows.get(0).codePointCount(0, rows.get(0).length());
    CrosswordDraft draft = new CrosswordDraft(width, rows.size(), location, omitted, context);
    for (int y = 0; y < rows.size(); y++) {
      int[] characters = rows.get(y).codePoints().toArray();
      if (characters.length != width) {
        throw FormatException.malformed(
            "row "
                + (y + 1)
                + " of the grid has "
                + characters.length
                + " cells, but row 1 has "
                + width,
            location);
      }
      for (int x = 0; x < width; x++) {
        draft.set(x, y, cellOf.apply(characters[x]));
      }
    }
    return draft;
  }

  /** The number of columns. */
  public int width() {
    return width;
  }

  /** The number of rows. */
  public int height() {
    return height;
  }

  /** Warns if the file states another size than its grid has. Blank text states none. */
  public void compareSize(String statedWidth, String statedHeight, String location) {
    String size = width + "x" + height;
    String stated =
        (statedWidth.isBlank() ? width : statedWidth.strip())
            + "x"
            + (statedHeight.isBlank() ? height : statedHeight.strip());
    if (!stated.equals(size)) {
      context.repair(
          "size-mismatch",
          "the size is given as " + stated + ", but the grid is " + size,
          location);
    }
  }

  /** Whether the grid has this cell. */
  public boolean contains(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height;
  }

  /** A cell of the grid. */
  public Cell cell(int x, int y) {
    return cells[index(x, y)];
  }

  /** Replaces a cell of the grid. */
  public void set(int x, int y, Cell cell) {
    cells[index(x, y)] = cell;
    grid = null;
    placer = null;
  }

  /** Changes a cell that the file names, or warns if the grid does not have it. */
  public void change(int x, int y, String location, UnaryOperator<Cell> change) {
    if (contains(x, y)) {
      set(x, y, change.apply(cell(x, y)));
    } else {
      context.warning(
          "bad-value",
          "this names a cell outside the " + width + "x" + height + " grid, so it is ignored",
          location);
    }
  }

  /** As {@link #change}, for a cell's look. */
  public void style(int x, int y, String location, UnaryOperator<CellStyle> change) {
    change(x, y, location, cell -> cell.withStyle(change.apply(cell.style())));
  }

  /** Gives the cells the standard numbers, in place of any labels. */
  public void numberCells() {
    Grid numbered = grid().withStandardLabels();
    numbered.cells().toArray(cells);
    grid = numbered;
    placer = null;
  }

  /** The grid as it is now. */
  public Grid grid() {
    if (grid == null) {
      grid = Grid.of(width, height, Arrays.asList(cells));
    }
    return grid;
  }

  /** Finds entries in the grid as it is now. */
  public CluePlacer placer() {
    if (placer == null) {
      placer = new CluePlacer(grid());
    }
    return placer;
  }

  /** Up to {@code length} cells in a line, Down or else Across, as far as the grid reaches. */
  public List<Position> line(int x, int y, Direction direction, int length) throws FormatException {
    List<Position> line = new ArrayList<>();
    int down = direction == Direction.DOWN ? 1 : 0;
    for (int i = 0; i < length && contains(x + i * (1 - down), y + i * down); i++) {
      line.add(new Position(x + i * (1 - down), y + i * down));
    }
    clueCells.spend(line.size(), () -> "");
    return line;
  }

  /**
   * A clue for the entry with this number. If there is none, it has no cells and draws a warning.
   */
  public Clue place(String number, Direction direction, Text text, String location) {
    List<Position> found = placer().find(number, direction);
    if (found.isEmpty()) {
      context.repair(
          "unplaced-clue",
          direction == Direction.OTHER
              ? "the clue is neither Across nor Down"
              : number.isEmpty() ? "the clue has no number" : "no entry has the number " + number,
          location);
    }
    return Clue.of(number, text, found);
  }

  /** Adds a clue to the list with this direction and heading; an empty heading is the usual one. */
  public void add(Direction direction, String heading, Clue clue) throws FormatException {
    clueCells.spend((long) CELLS_PER_CLUE + clue.allCells().size(), () -> "");
    lists
        .computeIfAbsent(
            new ListName(direction, ClueList.of(direction, heading, List.of()).heading()),
            unused -> new ArrayList<>())
        .add(clue);
  }

  /** The standard entries that run in this direction. */
  public List<Entry> entries(Direction direction) {
    return grid().standardEntries().stream()
        .filter(entry -> entry.direction() == direction)
        .toList();
  }

  /**
   * Deals clues that have no numbers out to the standard entries, and warns if there are more or
   * fewer. Surplus clues are tied to no cells. If there is one for each of the {@link LoneCells},
   * those are the surplus, and the ones without words are left out.
   */
  public void addInOrder(Direction direction, List<Text> texts, String location)
      throws FormatException {
    List<Entry> entries = entries(direction);
    Set<Integer> lone =
        texts.size() > entries.size() ? LoneCells.placesAmongClues(grid(), direction) : Set.of();
    boolean hasLone = !lone.isEmpty() && texts.size() == entries.size() + lone.size();
    if (hasLone) {
      context.repair(
          "clue-count",
          "there is a clue for each run of one cell too; these are tied to no entry",
          location);
    } else if (!texts.isEmpty() && texts.size() != entries.size()) {
      context.repair(
          "clue-count",
          "the entries are %s but the clues %s, so some clues may be on the wrong entry"
              .formatted(entries.size(), texts.size()),
          location);
    }
    Iterator<Entry> next = entries.iterator();
    for (int i = 0; i < texts.size(); i++) {
      Text text = texts.get(i);
      if (next.hasNext() && !(hasLone && lone.contains(i))) {
        add(direction, "", next.next().clue(text));
      } else if (!hasLone || !Letters.of(text.plain()).isEmpty()) {
        add(direction, "", Clue.of("", text, List.of()));
      }
    }
  }

  /**
   * Adds clues by their labels, for a format whose grid has no numbers of its own. If the labels do
   * not fit the grid but there is one clue for each entry, they go in order, with a warning.
   */
  public void addByLabel(Direction direction, List<Clue> clues, String location)
      throws FormatException {
    boolean fit =
        clues.stream().noneMatch(clue -> placer().findEntry(clue.label(), direction).isEmpty());
    if (!fit && clues.size() == entries(direction).size()) {
      context.warning(
          "bad-value",
          "the clues' numbers do not fit the grid, so the clues go to the entries in order",
          location);
      addInOrder(direction, clues.stream().map(Clue::text).toList(), location);
      return;
    }
    for (Clue clue : clues) {
      add(
          direction,
          "",
          clue.withCells(place(clue.label(), direction, clue.text(), location).cells()));
    }
  }

  /** The crossword so far, with Across before Down, and clues such as {@code 1/3} linked. */
  public Crossword.Builder toBuilder() {
    List<ClueList> all = new ArrayList<>();
    lists.forEach((name, clues) -> all.add(ClueList.of(name.direction, name.heading, clues)));
    all.sort(Comparator.comparing(ClueList::direction));
    Crossword.Builder puzzle = Crossword.builder(grid()).clueLists(placer().link(all));
    omitted.attachWith(puzzle::attach);
    return puzzle;
  }

  private int index(int x, int y) {
    return Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width);
  }
}
