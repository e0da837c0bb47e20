package org.puzzlekit.format.xd.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.support.EntryName;
import org.puzzlekit.format.xd.syntax.Answers;
import org.puzzlekit.format.xd.syntax.ClueLine;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;

/** Finds a grid's entries by the names and answers that clue lines give. */
final class EntryIndex {
  // A longer rebus, repeated over a grid, would make the search by answer too costly.
  private static final int LONGEST_REBUS = 32;
  private static final int LONGEST_LINKED_ANSWER = 200;

  private final Grid grid;
  private final Supplier<Set<String>> withOwnClue;
  private final Map<String, Entry> byName = new LinkedHashMap<>();
  private final Map<String, Deque<Entry>> byAnswer = new HashMap<>();

  EntryIndex(Grid grid, Supplier<Set<String>> withOwnClue) {
    this.withOwnClue = withOwnClue;
    this.grid = grid;
    grid.standardEntries().forEach(entry -> byName.put(ClueLine.name(entry), entry));
  }

  @Nullable Entry named(String name) {
    return byName.get(name);
  }

  /**
   * The entries of a list such as {@code A3 D2}; none unless all exist. Where a bare number starts
   * two entries, the one without a clue of its own is meant.
   */
  List<Entry> listed(String names, Entry near) {
    List<Entry> entries = new ArrayList<>();
    for (EntryName name : EntryName.parseList(names)) {
      Entry entry =
          Stream.of("", ClueLine.letter(near), "A", "D")
              .map(letter -> byName.get(letter + name))
              .filter(
                  found ->
                      found != null && !(found.equals(near) && name.direction() == Direction.OTHER))
              .min(Comparator.comparing(found -> withOwnClue.get().contains(ClueLine.name(found))))
              .orElse(null);
      if (entry == null) {
        return List.of();
      }
      entries.add(entry);
    }
    return entries;
  }

  /** Chooses the entries that {@link #take} and {@link #takeRest} may give. */
  void offer(Predicate<Entry> free) {
    byAnswer.clear();
    for (Entry entry : grid.standardEntries()) {
      if (free.test(entry) && isShort(entry)) {
        byAnswer
            .computeIfAbsent(
                ClueLine.letter(entry) + answerOf(entry), unused -> new ArrayDeque<>(1))
            .add(entry);
      }
    }
  }

  @Nullable Entry take(String list, String answer) {
    Deque<Entry> fitting = byAnswer.get(list + answer.toUpperCase(Locale.ROOT));
    return fitting == null ? null : fitting.poll();
  }

  /** The entries that spell what an answer has beyond its first; none unless they spell it all. */
  List<Entry> takeRest(String answer, Entry first) {
    String letters = Answers.lettersOf(answer).toUpperCase(Locale.ROOT);
    if (letters.length() > LONGEST_LINKED_ANSWER
        || !isShort(first)
        || !letters.startsWith(answerOf(first))) {
      return List.of();
    }
    List<Entry> rest = new ArrayList<>();
    for (int at = answerOf(first).length(); at < letters.length(); ) {
      Entry next = null;
      for (int end = letters.length(); end > at && next == null; end--) {
        next = take("A", letters.substring(at, end));
        next = next != null ? next : take("D", letters.substring(at, end));
      }
      if (next == null) {
        return List.of();
      }
      rest.add(next);
      at += answerOf(next).length();
    }
    return rest;
  }

  private boolean isShort(Entry entry) {
    return entry.cells().stream().allMatch(at -> grid.cell(at).answer().length() <= LONGEST_REBUS);
  }

  private String answerOf(Entry entry) {
    return grid.answer(entry.cells()).toUpperCase(Locale.ROOT);
  }
}
