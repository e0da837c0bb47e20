package org.puzzlekit.api;

import java.util.List;
import org.puzzlekit.api.kind.ClueAndAnswer;
import org.puzzlekit.model.Puzzle;

/** Support that lets users find clues and answers in puzzles of some kind. */
public interface SearchableKind extends KindSupport {
  /** Each clue with its answer, and any answers that have no clue, in the order of reading. */
  List<ClueAndAnswer> cluesAndAnswers(Puzzle puzzle);
}
