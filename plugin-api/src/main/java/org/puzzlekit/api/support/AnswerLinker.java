package org.puzzlekit.api.support;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Position;

/**
 * Finds the entries that an answer runs on into: those whose clues point to it, or else those
 * without a clue of their own. {@link AnswerFiller#link} uses it on finished lists. Not
 * thread-safe.
 */
public final class AnswerLinker {
  private static final Pattern POINTER = Pattern.compile("(?i)\\s*+see (\\d{1,9})(?!\\d).{0,20}");
  private static final int MOST_ENTRIES = 30;

  private final AnswerFiller answers;
  private final ListMultimap<String, List<Position>> pointingTo = ArrayListMultimap.create();
  private final EntriesByAnswer unclued;

  /** Takes the clues that are placed so far. */
  public AnswerLinker(AnswerFiller answers, List<Clue> clues) {
    this.answers = answers;
    Set<List<Position>> clued = ClueLinker.entriesWithOwnClue(clues.stream());
    for (Clue clue : clues) {
      Matcher pointer = POINTER.matcher(clue.text().plain());
      if (pointer.matches()
          && !clue.cells().isEmpty()
          && pointingTo.get(pointer.group(1)).size() < MOST_ENTRIES) {
        pointingTo.put(pointer.group(1), clue.cells());
      }
    }
    unclued = new EntriesByAnswer(answers.grid, entry -> !clued.contains(entry.cells()));
  }

  /**
   * The further entries of the answer to the clue with this label and first entry; none unless they
   * spell all the rest.
   */
  public List<List<Position>> findRest(String answer, String label, List<Position> first) {
    String letters = AnswerFiller.withoutBreaks(answer);
    int start = answers.endOf(first, letters, 0);
    if (start < 0 || start == letters.length()) {
      return List.of();
    }
    List<List<Position>> rest =
        pointingWith(letters, start, new ArrayList<>(pointingTo.get(label)));
    rest = rest.isEmpty() ? unclued.takeAll(letters.substring(start)) : rest;
    return rest.contains(first) ? List.of() : rest;
  }

  /** A pointer settles the link even where the grid has no letters. */
  private List<List<Position>> pointingWith(String letters, int start, List<List<Position>> free) {
    List<List<Position>> rest = new ArrayList<>();
    for (int at = start; at < letters.length(); ) {
      int from = at;
      Optional<List<Position>> next =
          free.stream().filter(entry -> answers.endOf(entry, letters, from) > 0).findFirst();
      if (next.isEmpty()) {
        return List.of();
      }
      at = answers.endOf(next.get(), letters, from);
      free.remove(next.get());
      rest.add(next.get());
    }
    return rest;
  }
}
