package org.puzzlekit.format.puz.content;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;

/** Maps the file's one run of clues onto entries and back, also when their counts differ. */
public final class ClueOrder {
  private static final String SURPLUS_HEADING = "Surplus clues";

  private ClueOrder() {}

  public static List<ClueList> assign(List<Entry> entries, List<Text> texts) {
    List<Clue> across = new ArrayList<>();
    List<Clue> down = new ArrayList<>();
    List<Clue> surplus = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      if (i >= entries.size()) {
        surplus.add(Clue.of("", texts.get(i), List.of()));
      } else {
        Entry entry = entries.get(i);
        (entry.direction() == Direction.ACROSS ? across : down).add(entry.clue(texts.get(i)));
      }
    }
    List<ClueList> lists = new ArrayList<>();
    lists.add(ClueList.of(Direction.ACROSS, across));
    lists.add(ClueList.of(Direction.DOWN, down));
    lists.add(ClueList.of(Direction.OTHER, SURPLUS_HEADING, surplus));
    lists.removeIf(list -> list.clues().isEmpty());
    return lists;
  }

  /** Where the runs of one cell come among the clues of a file that gives every run a clue. */
  public static Set<Integer> placesOfLoneCells(Grid grid) {
    Set<Integer> places = new HashSet<>();
    int place = 0;
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        for (int down = 0; down < 2; down++) {
          if (isOpen(grid, x, y) && !isOpen(grid, x - 1 + down, y - down)) {
            if (!isOpen(grid, x + 1 - down, y + down)) {
              places.add(place);
            }
            place++;
          }
        }
      }
    }
    return places;
  }

  private static boolean isOpen(Grid grid, int x, int y) {
    return grid.contains(x, y) && grid.cell(x, y).isOpen();
  }

  /** The clues in file order. A count that was off stays so, or the damage would be hidden. */
  public static List<Clue> flatten(Crossword puzzle, int missingClues) {
    List<Clue> clues = new ArrayList<>(puzzle.standardClues());
    for (int i = 0; i < missingClues && !clues.isEmpty(); i++) {
      if (clues.get(clues.size() - 1).textWithEnumeration().isEmpty()) {
        clues.remove(clues.size() - 1);
      }
    }
    puzzle.clueLists().stream()
        .filter(ClueOrder::isSurplus)
        .forEach(list -> clues.addAll(list.clues()));
    return clues;
  }

  /** Whether the only clues outside the standard arrangement are a damaged file's surplus. */
  public static boolean departsOnlyBySurplus(Crossword puzzle) {
    List<ClueList> others = puzzle.clueLists().stream().filter(list -> !isSurplus(list)).toList();
    Set<Feature> features = puzzle.toBuilder().clueLists(others).build().features();
    return !features.contains(CrosswordFeatures.UNPLACED_CLUES)
        && !features.contains(CrosswordFeatures.CLUE_HEADINGS);
  }

  private static boolean isSurplus(ClueList list) {
    return list.direction() == Direction.OTHER
        && list.heading().equals(SURPLUS_HEADING)
        && list.clues().stream().allMatch(clue -> clue.cells().isEmpty() && clue.label().isEmpty());
  }
}
