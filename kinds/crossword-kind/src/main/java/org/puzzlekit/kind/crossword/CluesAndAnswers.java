package org.puzzlekit.kind.crossword;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.puzzlekit.api.kind.ClueAndAnswer;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;

/** Lists what can be searched for in a crossword. */
final class CluesAndAnswers {
  private CluesAndAnswers() {}

  static List<ClueAndAnswer> of(Crossword puzzle) {
    boolean answered = puzzle.solution() == Crossword.Solution.PRESENT;
    List<ClueAndAnswer> found = new ArrayList<>();
    for (ClueList list : puzzle.clueLists()) {
      String direction =
          list.direction() == Direction.OTHER ? list.heading() : nameOf(list.direction());
      for (Clue clue : list.clues()) {
        found.add(
            new ClueAndAnswer(
                puzzle.labelOf(clue),
                direction,
                clue.textWithEnumeration().plain(),
                answered ? puzzle.answerTo(clue) : ""));
      }
    }
    if (answered && !puzzle.isAcrostic()) {
      addEntriesWithoutAClue(puzzle, found);
    }
    return found;
  }

  /** A word has been used even if it has no clue, or is only one part of a linked answer. */
  private static void addEntriesWithoutAClue(Crossword puzzle, List<ClueAndAnswer> found) {
    Grid grid = puzzle.grid();
    List<Entry> entries = grid.standardEntries();
    List<Clue> clues = puzzle.standardClues();
    Set<ClueAndAnswer> bareEntries = new LinkedHashSet<>();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Clue clue = clues.get(i);
      if (clue.text().isEmpty() || !clue.continuations().isEmpty()) {
        bareEntries.add(
            new ClueAndAnswer(
                entry.label(), nameOf(entry.direction()), "", grid.answer(entry.cells())));
      }
    }
    if (!bareEntries.isEmpty()) {
      found.forEach(
          listed ->
              bareEntries.remove(
                  new ClueAndAnswer(listed.number(), listed.direction(), "", listed.answer())));
      found.addAll(bareEntries);
    }
  }

  private static String nameOf(Direction direction) {
    return direction == Direction.ACROSS ? "Across" : "Down";
  }
}
