package org.puzzlekit.format.puz.content;

import java.util.ArrayList;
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

/** Maps the file's one run of clues onto entries and back, also when their counts differ. */
public final class ClueOrder {
  private static final String SURPLUS_HEADING = "Surplus clues";

  private ClueOrder() {}

  public static List<ClueList> assign(List<Entry> entries, List<Text> texts) {
    List<Clue> across = new ArrayList<>();
    List<Clue> down = new ArrayList<>();
    for (int i = 0; i < Math.min(texts.size(), entries.size()); i++) {
      Entry entry = entries.get(i);
      (entry.direction() == Direction.ACROSS ? across : down).add(entry.clue(texts.get(i)));
    }
    List<Clue> surplus =
        texts.stream().skip(entries.size()).map(text -> Clue.of("", text, List.of())).toList();
    List<ClueList> lists = new ArrayList<>();
    lists.add(ClueList.of(Direction.ACROSS, across));
    lists.add(ClueList.of(Direction.DOWN, down));
    lists.add(ClueList.of(Direction.OTHER, SURPLUS_HEADING, surplus));
    lists.removeIf(list -> list.clues().isEmpty());
    return lists;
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
