package org.puzzlekit.model.crossword;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The labels of linked clues, which files spell in many ways. */
final class LinkedLabels {
  private static final Pattern NUMBER = Pattern.compile("\\d++");

  private LinkedLabels() {}

  /** Whether a linked clue's label only lists the numbers of its entries, as 1/3 or 1a,3d do. */
  static boolean listsEntries(Clue clue, Grid grid) {
    return !clue.continuations().isEmpty()
        && NUMBER
            .matcher(clue.label())
            .results()
            .map(MatchResult::group)
            .toList()
            .equals(numbers(clue, grid));
  }

  static String toPrint(Clue clue, Grid grid) {
    if (clue.continuations().isEmpty()) {
      return clue.label();
    }
    List<String> numbers = numbers(clue, grid);
    if (numbers.contains("")
        || !(clue.label().equals(numbers.get(0)) || listsEntries(clue, grid))) {
      return clue.label();
    }
    StringBuilder label = new StringBuilder(numbers.get(0));
    for (List<Position> entry : clue.continuations()) {
      label.append(", ").append(grid.cell(entry.get(0)).label());
      // A bare number means the clue's own direction, if the cell starts an entry in both.
      if (runsDown(entry) != runsDown(clue.cells()) && grid.startsBothWays(entry.get(0))) {
        label.append(runsDown(entry) ? 'd' : 'a');
      }
    }
    return label.toString();
  }

  private static boolean runsDown(List<Position> cells) {
    return cells.size() > 1 && cells.get(0).x() == cells.get(1).x();
  }

  private static List<String> numbers(Clue clue, Grid grid) {
    return clue.entries().stream().map(entry -> grid.cell(entry.get(0)).label()).toList();
  }
}
