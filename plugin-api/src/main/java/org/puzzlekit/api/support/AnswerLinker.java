package org.puzzlekit.api.support;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/**
 * Links a clue whose answer runs on into entries that point to it, or else have no clue of their
 * own.
 */
final class AnswerLinker {
  private static final Pattern POINTER = Pattern.compile("(?i)\\s*+see (\\d{1,9})(?!\\d).{0,20}");
  private static final int MOST_ENTRIES = 30;

  private final Grid grid;
  private final ListMultimap<String, List<Position>> pointingTo = ArrayListMultimap.create();

  private final EntriesByAnswer unclued;

  AnswerLinker(Grid grid, List<ClueList> lists) {
    this.grid = grid;
    Set<List<Position>> clued = ClueLinker.entriesWithOwnClue(lists);
    unclued = new EntriesByAnswer(grid, entry -> !clued.contains(entry.cells()));
    for (ClueList list : lists) {
      for (Clue clue : list.clues()) {
        Matcher pointer = POINTER.matcher(clue.text().plain());
        if (pointer.matches()
            && !clue.cells().isEmpty()
            && pointingTo.get(pointer.group(1)).size() < MOST_ENTRIES) {
          pointingTo.put(pointer.group(1), clue.cells());
        }
      }
    }
  }

  /**
   * Takes the answer's letters alone. The clue stays as it is unless such entries spell them all.
   */
  Clue link(Clue clue, String letters) {
    if (clue.cells().isEmpty()
        || !clue.continuations().isEmpty()
        || letters.length() <= clue.cells().size()) {
      return clue;
    }
    List<List<Position>> further = pointingWith(clue, letters);
    further = further.isEmpty() ? unclued.takeRest(letters, clue.cells()) : further;
    return further.contains(clue.cells()) ? clue : clue.withContinuations(further);
  }

  /** A pointer settles the link even where the grid has no letters. */
  private List<List<Position>> pointingWith(Clue clue, String letters) {
    List<List<Position>> free = new ArrayList<>(pointingTo.get(clue.label()));
    List<List<Position>> further = new ArrayList<>();
    int at = endOf(clue.cells(), letters, 0);
    while (at > 0 && at < letters.length()) {
      int start = at;
      List<Position> next =
          free.stream()
              .filter(entry -> endOf(entry, letters, start) > 0)
              .findFirst()
              .orElse(List.of());
      at = next.isEmpty() ? -1 : endOf(next, letters, start);
      free.remove(next);
      further.add(next);
    }
    return at == letters.length() ? further : List.of();
  }

  /** Where the entry's part of the letters ends, or -1 if it does not stand there. */
  private int endOf(List<Position> entry, String letters, int start) {
    String own = grid.answer(entry);
    boolean fits = start + own.length() <= letters.length();
    for (int i = 0; fits && i < own.length(); i++) {
      fits = own.charAt(i) == '?' || own.regionMatches(true, i, letters, start + i, 1);
    }
    return fits ? start + own.length() : -1;
  }
}
