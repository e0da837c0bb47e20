package org.puzzlekit.api.support;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/**
 * Finds entries by what they spell, for a clue whose number is wrong or whose answer runs on. Each
 * entry is given out once. Not thread-safe.
 */
public final class EntriesByAnswer {
  // A longer rebus, repeated over a grid, would make the search too costly.
  private static final int LONGEST_REBUS = 32;
  private static final int LONGEST_LINKED_ANSWER = 200;

  private final Grid grid;
  private final Map<String, Deque<Entry>> byAnswer = new HashMap<>();

  /** Offers those of the grid's standard entries that are still free. */
  public EntriesByAnswer(Grid grid, Predicate<Entry> free) {
    this.grid = grid;
    for (Entry entry : grid.standardEntries()) {
      if (free.test(entry) && isShort(entry.cells())) {
        byAnswer
            .computeIfAbsent(
                entry.direction() + answerOf(entry.cells()), unused -> new ArrayDeque<>(1))
            .add(entry);
      }
    }
  }

  /** The first entry that runs this way and has this answer, in any letter case. */
  public Optional<Entry> take(Direction direction, String answer) {
    return Optional.ofNullable(byAnswer.get(direction + answer.toUpperCase(Locale.ROOT)))
        .map(Deque::poll);
  }

  /**
   * The entries that spell these letters one after another, the longest first; none unless they
   * spell them all.
   */
  List<List<Position>> takeAll(String spelling) {
    String letters = spelling.toUpperCase(Locale.ROOT);
    List<List<Position>> entries = new ArrayList<>();
    for (int at = 0; at < letters.length() && letters.length() <= LONGEST_LINKED_ANSWER; ) {
      Optional<Entry> next = Optional.empty();
      for (int end = letters.length(); end > at && next.isEmpty(); end--) {
        String part = letters.substring(at, end);
        next = take(Direction.ACROSS, part).or(() -> take(Direction.DOWN, part));
      }
      if (next.isEmpty()) {
        return List.of();
      }
      entries.add(next.get().cells());
      at += answerOf(next.get().cells()).length();
    }
    return entries;
  }

  private boolean isShort(List<Position> cells) {
    return cells.stream().allMatch(at -> grid.cell(at).answer().length() <= LONGEST_REBUS);
  }

  private String answerOf(List<Position> cells) {
    return grid.answer(cells).toUpperCase(Locale.ROOT);
  }
}
