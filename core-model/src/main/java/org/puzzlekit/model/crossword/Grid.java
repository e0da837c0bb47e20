package org.puzzlekit.model.crossword;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The cells of a crossword, and the standard numbering that follows from its blocks and bars. */
public final class Grid {
  private final int width;
  private final int height;
  // Never changed; scans in this package read it directly.
  final Cell[] cells;
  private @Nullable List<Entry> standardEntries;

  private Grid(int width, int height, Cell[] cells) {
    this.width = width;
    this.height = height;
    this.cells = cells;
  }

  /** A grid from its cells, row by row. Labels stay as given: see {@link #withStandardLabels}. */
  public static Grid of(int width, int height, List<Cell> cells) {
    checkArgument(
        width > 0 && height > 0 && cells.size() == (long) width * height,
        "%s cells do not make a %sx%s grid",
        cells.size(),
        width,
        height);
    Cell[] copy = cells.toArray(new Cell[0]);
    for (int i = 0; i < copy.length; i++) {
      if (!copy[i].ordinary) {
        if (i % width < width - 1) {
          handOverBar(copy, i, Side.RIGHT, i + 1, Side.LEFT);
        }
        if (i + width < copy.length) {
          handOverBar(copy, i, Side.BOTTOM, i + width, Side.TOP);
        }
      }
    }
    return new Grid(width, height, copy);
  }

  /**
   * A grid with standard labels from rows of answers, one character a cell: {@code #} is a block,
   * {@code _} an absent cell and {@code ?} an unknown answer. A full stop is an answer like any
   * other, and shows in {@link Crossword#flaws}.
   */
  public static Grid of(String... rows) {
    List<Cell> cells = new ArrayList<>();
    int width = rows.length == 0 ? 0 : rows[0].codePointCount(0, rows[0].length());
    for (String row : rows) {
      int[] characters = row.codePoints().toArray();
      checkArgument(characters.length == width, "the row \"%s\" is not %s cells wide", row, width);
      for (int character : characters) {
        cells.add(
            switch (character) {
              case '#' -> Cell.BLOCK;
              case '_' -> Cell.ABSENT;
              case '?' -> Cell.EMPTY;
              default -> Cell.of(Character.toString(character));
            });
      }
    }
    return of(width, rows.length, cells).withStandardLabels();
  }

  // One owner for each bar makes grids equal whichever neighbour a file named.
  private static void handOverBar(Cell[] cells, int from, Side side, int to, Side opposite) {
    if (cells[from].style().bars().contains(side)) {
      cells[from] = cells[from].withStyle(cells[from].style().withBar(side, false));
      cells[to] = cells[to].withStyle(cells[to].style().withBar(opposite, true));
    }
  }

  /** The number of columns. */
  public int width() {
    return width;
  }

  /** The number of rows. */
  public int height() {
    return height;
  }

  /** All cells, row by row. */
  public List<Cell> cells() {
    return Collections.unmodifiableList(Arrays.asList(cells));
  }

  /** The cell at column {@code x} and row {@code y}, both from 0. */
  public Cell cell(int x, int y) {
    return cells[index(x, y)];
  }

  /** The cell at a position, which must lie in the grid. */
  public Cell cell(Position position) {
    return cell(position.x(), position.y());
  }

  /** Whether column {@code x} and row {@code y}, both from 0, lie in the grid. */
  public boolean contains(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height;
  }

  /** Whether a bar stands on that side of a cell, whichever neighbour owns it. */
  public boolean hasBar(int x, int y, Side side) {
    if (side == Side.RIGHT && x + 1 < width) {
      return hasBar(x + 1, y, Side.LEFT);
    }
    if (side == Side.BOTTOM && y + 1 < height) {
      return hasBar(x, y + 1, Side.TOP);
    }
    return cell(x, y).hasBar(side);
  }

  /** A copy with one cell changed. Labels are not renumbered. */
  public Grid with(int x, int y, UnaryOperator<Cell> change) {
    Cell[] changed = cells.clone();
    changed[index(x, y)] = change.apply(cell(x, y));
    return of(width, height, Arrays.asList(changed));
  }

  /** A copy in which the first cells of entries carry their numbers and no other cell a label. */
  public Grid withStandardLabels() {
    Cell[] labelled = cells.clone();
    for (int i = 0; i < cells.length; i++) {
      if (!cells[i].label().isEmpty()) {
        labelled[i] = cells[i].withLabel("");
      }
    }
    for (Entry entry : standardEntries()) {
      int first = entry.run.y * width + entry.run.x;
      labelled[first] = labelled[first].withLabel(entry.label());
    }
    Grid grid = new Grid(width, height, labelled);
    grid.standardEntries = standardEntries;
    return grid;
  }

  /** The entries by number, Across before Down where both start in one cell. */
  public List<Entry> standardEntries() {
    List<Entry> entries = standardEntries;
    if (entries == null) {
      entries = findEntries();
      standardEntries = entries;
    }
    return entries;
  }

  /**
   * The cells from {@code start} up to the next block, absent cell, bar or edge; empty if the start
   * is not open or the direction is {@link Direction#OTHER}.
   */
  public List<Position> walk(Position start, Direction direction) {
    return direction == Direction.OTHER || !cell(start).isOpen()
        ? List.of()
        : run(start.x(), start.y(), direction == Direction.ACROSS);
  }

  /**
   * As {@link #walk} Across, but to the left, as entries run in Hebrew and Arabic. A clue for such
   * cells uses {@link CrosswordFeatures#FREE_ENTRIES}.
   */
  public List<Position> walkLeftwards(Position start) {
    List<Position> found = new ArrayList<>();
    for (int x = start.x();
        cell(start).isOpen() && (x == start.x() || joinsLeft(x + 1, start.y()));
        x--) {
      found.add(new Position(x, start.y()));
    }
    return List.copyOf(found);
  }

  boolean startsBothWays(Position at) {
    int x = at.x();
    int y = at.y();
    return !joinsLeft(x, y) && joinsLeft(x + 1, y) && !joinsAbove(x, y) && joinsAbove(x, y + 1);
  }

  /**
   * The answers of these cells joined together, with {@code ?} for each that is unknown. Cells that
   * are all in one column give their Down answers.
   */
  public String answer(List<Position> positions) {
    StringBuilder answer = new StringBuilder();
    for (Position position : positions) {
      Cell cell = cell(position);
      boolean down =
          cell.hasDownAnswer()
              && positions.size() > 1
              && positions.stream().allMatch(other -> other.x() == position.x());
      answer.append(
          cell.isOpen() && cell.answer().isEmpty()
              ? "?"
              : cell.answer(down ? Direction.DOWN : Direction.ACROSS));
    }
    return answer.toString();
  }

  /** Whether a bar on the top or left side of this cell parts it from an open neighbour. */
  boolean hasDividingBar(int x, int y, Side side) {
    int neighbourX = side == Side.LEFT ? x - 1 : x;
    int neighbourY = side == Side.TOP ? y - 1 : y;
    return (side == Side.LEFT || side == Side.TOP)
        && hasBar(x, y, side)
        && cell(x, y).isOpen()
        && contains(neighbourX, neighbourY)
        && cell(neighbourX, neighbourY).isOpen();
  }

  private List<Entry> findEntries() {
    // How many cells run on from each cell, found from the far corner so that each link is tested
    // once.
    int[] right = new int[cells.length];
    int[] below = new int[cells.length];
    for (int y = height - 1; y >= 0; y--) {
      for (int x = width - 1, i = y * width + x; x >= 0; x--, i--) {
        if (!cells[i].isOpen()) {
          continue;
        }
        Cell cell = cells[i];
        if (x > 0 && cells[i - 1].isOpen() && !cell.hasBar(Side.LEFT)) {
          right[i - 1] = right[i] + 1;
        }
        if (y > 0 && cells[i - width].isOpen() && !cell.hasBar(Side.TOP)) {
          below[i - width] = below[i] + 1;
        }
      }
    }
    Entry[] entries = new Entry[cells.length];
    int count = 0;
    int number = 0;
    for (int i = 0; i < cells.length; i++) {
      boolean across = right[i] > 0 && (i == 0 || right[i - 1] == 0);
      boolean down = below[i] > 0 && (i < width || below[i - width] == 0);
      if (across || down) {
        number++;
      }
      if (across) {
        entries[count++] = new Entry(number, new Run(i % width, i / width, true, right[i] + 1));
      }
      if (down) {
        entries[count++] = new Entry(number, new Run(i % width, i / width, false, below[i] + 1));
      }
    }
    return List.of(Arrays.copyOf(entries, count));
  }

  private Run run(int x, int y, boolean across) {
    int length = 1;
    while (across ? joinsLeft(x + length, y) : joinsAbove(x, y + length)) {
      length++;
    }
    return new Run(x, y, across, length);
  }

  private boolean joinsLeft(int x, int y) {
    return x > 0 && x < width && joins(y * width + x, 1, Side.LEFT);
  }

  private boolean joinsAbove(int x, int y) {
    return y > 0 && y < height && joins(y * width + x, width, Side.TOP);
  }

  private boolean joins(int index, int step, Side side) {
    Cell cell = cells[index];
    return cell.isOpen() && cells[index - step].isOpen() && !cell.hasBar(side);
  }

  private int index(int x, int y) {
    return Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Grid that && width == that.width && Arrays.equals(cells, that.cells);
  }

  @Override
  public int hashCode() {
    return 31 * width + Arrays.hashCode(cells);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < cells.length; i++) {
      Cell cell = cells[i];
      text.append(
          cell.isBlock()
              ? "#"
              : cell.isAbsent() ? "_" : cell.answer().isEmpty() ? "?" : cell.answer());
      text.append((i + 1) % width == 0 ? "\n" : "");
    }
    return text.toString();
  }
}
