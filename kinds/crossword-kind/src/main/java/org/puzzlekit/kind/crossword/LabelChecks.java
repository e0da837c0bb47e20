package org.puzzlekit.kind.crossword;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Position;

/** In an acrostic or a coded grid, a label stands for a letter. This finds where it does not. */
final class LabelChecks {
  private LabelChecks() {}

  static List<Flaw> of(Crossword puzzle) {
    boolean coded = puzzle.features().contains(CrosswordFeatures.CODED_LABELS);
    if (!coded && !puzzle.isAcrostic()) {
      return List.of();
    }
    List<String> faults = new ArrayList<>();
    Map<String, List<Cell>> byLabel = new LinkedHashMap<>();
    Map<String, String> labelOfLetter = new HashMap<>();
    for (int i = 0; i < puzzle.grid().cells().size(); i++) {
      Position at = new Position(i % puzzle.width(), i / puzzle.width());
      Cell cell = puzzle.grid().cell(at);
      if (cell.isOpen() && cell.label().isEmpty() && cell.given().isEmpty()) {
        faults.add("the cell at " + at + " has no number");
      } else if (cell.isOpen() && !cell.label().isEmpty()) {
        List<Cell> same = byLabel.computeIfAbsent(cell.label(), unused -> new ArrayList<>());
        same.add(cell);
        String label = labelOfLetter.computeIfAbsent(cell.answer(), unused -> cell.label());
        if (!same.get(0).answer().equalsIgnoreCase(cell.answer())) {
          faults.add(cell.label() + " stands for another letter at " + at + " than before");
        } else if (coded && !cell.answer().isEmpty() && !label.equals(cell.label())) {
          faults.add(label + " and " + cell.label() + " stand for the same letter");
        }
      }
    }
    // Some acrostics have no rows for their answers, and so each label only once.
    if (!coded
        && byLabel.values().stream().filter(same -> same.size() > 1).count() * 2 > byLabel.size()) {
      byLabel.forEach(
          (label, same) -> {
            if (same.size() == 1) {
              faults.add(label + " is not both in the quotation and in an answer");
            }
          });
    }
    return faults.stream().map(fault -> Flaw.of("label-mismatch", fault, "")).toList();
  }
}
