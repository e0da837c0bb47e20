package org.puzzlekit.model.crossword;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.puzzlekit.model.Feature;

/** Finds the features that a crossword uses. */
final class FeatureScan {
  private final Set<Feature> used;

  private FeatureScan(Crossword puzzle) {
    used = new LinkedHashSet<>(puzzle.metadata().features());
  }

  static Set<Feature> of(Crossword puzzle) {
    FeatureScan scan = new FeatureScan(puzzle);
    scan.addIf(puzzle.isAcrostic(), CrosswordFeatures.ACROSTIC);
    scan.cells(puzzle.grid());
    scan.labels(puzzle.grid());
    scan.clues(puzzle);
    scan.addIf(
        scan.used.contains(CrosswordFeatures.CUSTOM_LABELS)
            && !puzzle.isAcrostic()
            && isCoded(puzzle),
        CrosswordFeatures.CODED_LABELS);
    scan.addIf(puzzle.solution() == Crossword.Solution.LOCKED, CrosswordFeatures.LOCKED_SOLUTION);
    scan.addIf(puzzle.isDiagramless(), CrosswordFeatures.DIAGRAMLESS);
    scan.addIf(
        puzzle.timer().filter(timer -> !timer.elapsed().isZero()).isPresent(),
        CrosswordFeatures.TIMER);
    return Collections.unmodifiableSet(scan.used);
  }

  private void cells(Grid grid) {
    boolean answered = false;
    boolean unanswered = false;
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        Cell cell = grid.cells[y * grid.width() + x];
        boolean empty = cell.answer().isEmpty();
        answered |= !empty;
        unanswered |= empty && cell.isOpen();
        if (cell.ordinary) {
          continue;
        }
        addIf(cell.isAbsent(), CrosswordFeatures.ABSENT_CELLS);
        addIf(cell.isRebus(), CrosswordFeatures.REBUS);
        addIf(!cell.alternatives().isEmpty(), CrosswordFeatures.ALTERNATIVES);
        addIf(cell.hasDownAnswer(), CrosswordFeatures.DOWN_ANSWERS);
        addIf(!cell.given().isEmpty(), CrosswordFeatures.GIVEN_LETTERS);
        addIf(!cell.guess().isEmpty(), CrosswordFeatures.PROGRESS);
        addIf(!cell.marks().isEmpty(), CrosswordFeatures.MARKS);
        if (!cell.style().equals(CellStyle.PLAIN)) {
          style(grid, x, y);
        }
      }
    }
    addIf(answered, CrosswordFeatures.SOLUTION);
    addIf(answered && unanswered, CrosswordFeatures.PARTIAL_SOLUTION);
  }

  private void style(Grid grid, int x, int y) {
    CellStyle style = grid.cell(x, y).style();
    addIf(style.isCircled(), CrosswordFeatures.CIRCLES);
    addIf(style.isShaded(), CrosswordFeatures.SHADING);
    addIf(style.background().isPresent(), CrosswordFeatures.CELL_COLORS);
    addIf(style.textColor().isPresent(), CrosswordFeatures.TEXT_COLORS);
    addIf(!style.captions().isEmpty(), CrosswordFeatures.CAPTIONS);
    for (Side side : style.bars()) {
      used.add(
          grid.hasDividingBar(x, y, side) ? CrosswordFeatures.BARS : CrosswordFeatures.BORDER_BARS);
    }
  }

  private void labels(Grid grid) {
    int numbered = 0;
    for (Entry entry : grid.standardEntries()) {
      numbered = entry.number();
      String label = grid.cell(entry.run.x, entry.run.y).label();
      addIf(!label.equals(entry.label()), CrosswordFeatures.CUSTOM_LABELS);
    }
    int labelled = 0;
    for (Cell cell : grid.cells) {
      labelled += cell.label().isEmpty() ? 0 : 1;
    }
    addIf(labelled != numbered, CrosswordFeatures.CUSTOM_LABELS);
  }

  private void clues(Crossword puzzle) {
    used.addAll(puzzle.placement().departures);
    for (ClueList list : puzzle.clueLists()) {
      for (Clue clue : list.clues()) {
        addIf(clue.text().hasMarkup(), CrosswordFeatures.CLUE_MARKUP);
        addIf(
            !clue.enumeration().isEmpty(),
            clue.isEnumerationHidden()
                ? CrosswordFeatures.HIDDEN_ENUMERATIONS
                : CrosswordFeatures.ENUMERATIONS);
        addIf(!clue.continuations().isEmpty(), CrosswordFeatures.LINKED_CLUES);
        addIf(!clue.references().isEmpty(), CrosswordFeatures.REFERENCES);
        addIf(!clue.hints().isEmpty(), CrosswordFeatures.HINTS);
        addIf(!clue.explanation().isEmpty(), CrosswordFeatures.EXPLANATIONS);
      }
    }
  }

  private static boolean isCoded(Crossword puzzle) {
    List<String> labels =
        puzzle.grid().cells().stream().map(Cell::label).filter(label -> !label.isEmpty()).toList();
    return new HashSet<>(labels).size() < labels.size()
        && puzzle.clues().stream().allMatch(clue -> clue.text().plain().isBlank());
  }

  private void addIf(boolean condition, Feature feature) {
    if (condition) {
      used.add(feature);
    }
  }
}
