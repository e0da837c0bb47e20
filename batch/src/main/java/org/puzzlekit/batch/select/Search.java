package org.puzzlekit.batch.select;

import com.google.common.base.CharMatcher;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.kind.ClueAndAnswer;

/** Finds clues and answers, whatever their letter case and accents. Thread-safe. */
public final class Search {
  // A grid has none of these, but people type "ice cream".
  private static final CharMatcher WORD_BREAKS = CharMatcher.anyOf(" -'");

  private final @Nullable Wildcards answer;
  private final @Nullable Wildcards clue;

  /**
   * The first pattern is for a whole answer, the second for any part of a clue. An empty one allows
   * all.
   */
  public Search(String answer, String clue) {
    this.answer = answer.isEmpty() ? null : new Wildcards(foldAnswer(answer));
    // Doubling a last backslash keeps it from escaping the star.
    boolean openEscape =
        (clue.length() - CharMatcher.is('\\').trimTrailingFrom(clue).length()) % 2 == 1;
    this.clue =
        clue.isEmpty()
            ? null
            : new Wildcards("*" + Folding.fold(clue) + (openEscape ? "\\*" : "*"));
  }

  public boolean needsAnswers() {
    return answer != null;
  }

  public boolean matches(ClueAndAnswer entry) {
    return (answer == null
            || (!entry.answer().isEmpty() && answer.matches(foldAnswer(entry.answer()))))
        && (clue == null || clue.matches(Folding.fold(entry.clue())));
  }

  private static String foldAnswer(String answer) {
    return WORD_BREAKS.removeFrom(Folding.fold(answer));
  }
}
