package org.puzzlekit.batch.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Kinds;
import org.puzzlekit.api.kind.ClueAndAnswer;
import org.puzzlekit.batch.record.KeyUse;
import org.puzzlekit.batch.record.RecordValues;
import org.puzzlekit.batch.select.Condition;
import org.puzzlekit.batch.select.Search;
import org.puzzlekit.batch.select.Selection;
import org.puzzlekit.model.Puzzle;

/** Skips the puzzles that the user has not asked for. Thread-safe. */
final class Picker {
  private final WorkSettings settings;
  private final Selection selection;
  private final KeyUse keys;

  Picker(WorkSettings settings, KeyUse keys) {
    this.settings = settings;
    this.selection = settings.selection();
    this.keys = keys;
  }

  /**
   * Skips the item unless it is wanted as it was read.
   *
   * @return the conditions that have to wait, as a step may bring their keys
   */
  List<Condition> pick(Item item, Puzzle puzzle) throws FormatException {
    selection.objection(puzzle).ifPresent(item::end);
    for (PuzzleStep step : settings.steps()) {
      if (item.isOk()) {
        step.obstacle(puzzle.kind()).ifPresent(obstacle -> item.skip("other-kind", obstacle));
      }
    }
    List<Condition> waiting = new ArrayList<>(0);
    for (Condition condition : selection.conditions()) {
      if (mayComeLater(condition.key(), item)) {
        waiting.add(condition);
      } else {
        test(condition, item);
      }
    }
    if (item.isOk() && selection.search() != null) {
      search(item, puzzle, selection.search());
    }
    return waiting;
  }

  private boolean mayComeLater(String key, Item item) {
    return !settings.steps().isEmpty()
        && (key.equals("diagnostics")
            || settings.steps().stream().anyMatch(step -> step.replaces(key))
            || (!RecordValues.KEYS.contains(key) && item.values().get(key).isEmpty()));
  }

  void test(Condition condition, Item item) {
    if (item.isOk()
        && !condition.holdsFor(
            condition.asksForAbsence()
                ? item.values().get(condition.key())
                : keys.get(condition.key(), item.values()))) {
      item.solved = null;
      item.skip("where-filter", "it does not meet " + condition);
    }
  }

  private void search(Item item, Puzzle puzzle, Search search) throws FormatException {
    Kinds kinds = settings.kit().kinds();
    Optional<String> missing = kinds.missing(Kinds.Part.SEARCH, puzzle.kind());
    if (missing.isPresent()) {
      item.skip("other-kind", "a " + puzzle.kind() + " offers no clues or answers to search");
      return;
    }
    List<ClueAndAnswer> all = kinds.cluesAndAnswers(puzzle);
    item.matches = all.stream().filter(search::matches).toList();
    if (search.needsAnswers() && all.stream().allMatch(entry -> entry.answer().isEmpty())) {
      item.skip("no-answers", "its answers are missing or locked, so they were not searched");
    } else if (item.matches.isEmpty()) {
      item.skip("no-match", "no clue or answer matches");
    }
  }
}
