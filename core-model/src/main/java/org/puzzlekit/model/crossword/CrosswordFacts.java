package org.puzzlekit.model.crossword;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** What {@code info} tells about a crossword. */
final class CrosswordFacts {
  private CrosswordFacts() {}

  static Map<String, Object> of(Crossword puzzle) {
    List<Cell> open = puzzle.grid().cells().stream().filter(Cell::isOpen).toList();
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("clues", puzzle.clueLists().stream().mapToInt(list -> list.clues().size()).sum());
    facts.put("solution", puzzle.solution().name().toLowerCase(Locale.ROOT));
    facts.put("rebuses", count(open, Cell::isRebus));
    facts.put("circles", count(open, cell -> cell.style().isCircled()));
    if (puzzle.isDiagramless()) {
      facts.put("diagramless", true);
    }
    if (puzzle.isAcrostic()) {
      facts.put("acrostic", true);
    } else if (puzzle.features().contains(CrosswordFeatures.CODED_LABELS)) {
      facts.put("coded", true);
    }
    int filled = count(open, cell -> !cell.guess().isEmpty());
    facts.put("cells", open.size());
    facts.put("filled", filled);
    if (filled > 0 && puzzle.solution() == Crossword.Solution.PRESENT) {
      facts.put("solved", open.stream().allMatch(CrosswordFacts::isRight));
    }
    puzzle
        .timer()
        .ifPresent(
            timer -> {
              facts.put("timerSeconds", timer.elapsed().toSeconds());
              facts.put("timerRunning", timer.isRunning());
            });
    puzzle.attachments().forEach(attachment -> facts.putAll(attachment.facts(puzzle)));
    return Collections.unmodifiableMap(facts);
  }

  private static int count(List<Cell> cells, Predicate<Cell> wanted) {
    return (int) cells.stream().filter(wanted).count();
  }

  private static boolean isRight(Cell cell) {
    String entered = cell.guess().isEmpty() ? cell.given() : cell.guess();
    return !entered.isEmpty()
        && (entered.equalsIgnoreCase(cell.answer())
            || cell.alternatives().stream().anyMatch(entered::equalsIgnoreCase));
  }
}
