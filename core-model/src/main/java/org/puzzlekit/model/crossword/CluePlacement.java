package org.puzzlekit.model.crossword;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.Feature;

/** How a crossword's clues map onto the standard entries of its grid. */
final class CluePlacement {
  private static final int LOOK_AHEAD = 16;

  /** The clue of each standard entry, by its index; null where it has none. */
  final @Nullable Clue[] byEntry;

  /** The features that follow from clues which depart from the standard arrangement. */
  final Set<Feature> departures = new LinkedHashSet<>();

  /** The entries that have more than one clue in one list. */
  final Set<Entry> cluedTwice = new LinkedHashSet<>();

  private final Grid grid;

  CluePlacement(Grid grid, List<ClueList> lists) {
    this.grid = grid;
    List<Entry> entries = grid.standardEntries();
    byEntry = new Clue[entries.size()];
    Set<Direction> directions = EnumSet.noneOf(Direction.class);
    for (ClueList list : lists) {
      if (list.clues().isEmpty()) {
        continue;
      }
      if (!directions.add(list.direction())
          || list.direction() == Direction.OTHER
          || !list.hasUsualHeading()) {
        departures.add(CrosswordFeatures.CLUE_HEADINGS);
      }
      int previous = -1;
      BitSet clued = new BitSet();
      for (Clue clue : list.clues()) {
        int index = place(clue, list.direction(), entries, previous, clued);
        if (index >= 0) {
          if (index < previous) {
            departures.add(CrosswordFeatures.CLUE_ORDER);
          }
          previous = index;
        }
      }
    }
  }

  private int place(
      Clue clue, Direction direction, List<Entry> entries, int previous, BitSet cluedInList) {
    if (clue.cells().isEmpty()) {
      if (!clue.textWithEnumeration().plain().isBlank()) {
        departures.add(CrosswordFeatures.UNPLACED_CLUES);
      }
      return -1;
    }
    int index = indexOf(clue.cells(), entries, previous + 1);
    if (index >= 0 && cluedInList.get(index)) {
      cluedTwice.add(entries.get(index));
    } else if (index >= 0) {
      cluedInList.set(index);
    }
    if (index < 0 || byEntry[index] != null) {
      departures.add(CrosswordFeatures.FREE_ENTRIES);
      return -1;
    }
    byEntry[index] = clue;
    Entry entry = entries.get(index);
    if (entry.direction() != direction) {
      departures.add(CrosswordFeatures.CLUE_HEADINGS);
    }
    if (!entry.label().equals(clue.label()) && !LinkedLabels.listsEntries(clue, grid)) {
      departures.add(CrosswordFeatures.CUSTOM_LABELS);
    }
    return index;
  }

  /** Nearly always a clue's entry follows closely on that of the clue before. */
  private static int indexOf(List<Position> cells, List<Entry> entries, int near) {
    int end = Math.min(entries.size(), near + LOOK_AHEAD);
    if (cells instanceof Run) {
      for (int i = near; i < end; i++) {
        if (entries.get(i).run.equals(cells)) {
          return i;
        }
      }
    }
    return search(cells, entries);
  }

  /** A binary search, as entries are ordered by row, column and direction. */
  private static int search(List<Position> cells, List<Entry> entries) {
    if (cells.size() < 2) {
      return -1;
    }
    Position first = cells.get(0);
    long wanted = orderKey(first.x(), first.y(), cells.get(1).y() == first.y());
    int low = 0;
    int high = entries.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      Run run = entries.get(middle).run;
      long found = orderKey(run.x, run.y, run.across);
      if (found == wanted) {
        return run.equals(cells) ? middle : -1;
      } else if (found < wanted) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }

  private static long orderKey(int x, int y, boolean across) {
    return ((long) y << 32) | ((long) x << 1) | (across ? 0 : 1);
  }
}
