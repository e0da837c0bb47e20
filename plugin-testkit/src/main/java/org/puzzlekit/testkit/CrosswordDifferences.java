package org.puzzlekit.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.model.crossword.Timer;

/** The crossword part of {@link Differences}. */
final class CrosswordDifferences {
  private final Differences differences;

  CrosswordDifferences(Differences differences) {
    this.differences = differences;
  }

  void compare(Crossword before, Crossword after) {
    differences.compare(
        "the solution", before.solution(), after.solution(), "solution", "locked-solution");
    differences.compare(
        "the diagramless flag", before.isDiagramless(), after.isDiagramless(), "diagramless");
    differences.compare("being an acrostic", before.isAcrostic(), after.isAcrostic(), "acrostic");
    differences.compare("the timer", timerThatRan(before), timerThatRan(after), "timer");
    for (int y = 0; y < before.height(); y++) {
      for (int x = 0; x < before.width(); x++) {
        Position at = new Position(x, y);
        compareCells(" at " + at, before.grid().cell(at), after.grid().cell(at));
      }
    }
    compareClues(before, after);
  }

  private static Optional<Timer> timerThatRan(Crossword puzzle) {
    return puzzle.timer().filter(timer -> !timer.elapsed().isZero());
  }

  private static String downAnswer(Cell cell) {
    return cell.hasDownAnswer() ? cell.answer(Direction.DOWN) : "";
  }

  private void compareCells(String at, Cell before, Cell after) {
    differences.compare(
        "the absence of the cell" + at, before.isAbsent(), after.isAbsent(), "absent-cells");
    String gapCode = before.answer().isEmpty() ? "partial-solution" : "solution";
    differences.compare("the answer" + at, before.answer(), after.answer(), "answers", gapCode);
    differences.compare(
        "the alternatives" + at, before.alternatives(), after.alternatives(), "alternatives");
    differences.compare(
        "the Down answer" + at,
        downAnswer(before),
        downAnswer(after),
        "down-answers",
        "answers",
        gapCode);
    differences.compare("the label" + at, before.label(), after.label(), "custom-labels");
    differences.compare("the given text" + at, before.given(), after.given(), "given-letters");
    differences.compare("the guess" + at, before.guess(), after.guess(), "progress");
    differences.compare("the marks" + at, before.marks(), after.marks(), "marks");
    CellStyle original = before.style();
    CellStyle result = after.style();
    differences.compare("the circle" + at, original.isCircled(), result.isCircled(), "circles");
    differences.compare(
        "the shading" + at, original.isShaded(), result.isShaded(), "shading", "cell-colors");
    differences.compare(
        "the background" + at,
        original.background(),
        result.background(),
        "cell-colors",
        original.isShaded() ? "shading" : "cell-colors");
    differences.compare(
        "the letter colour" + at, original.textColor(), result.textColor(), "text-colors");
    // Bars between open cells are part of the id, which is known to be equal by now.
    differences.compare("the bars" + at, original.bars(), result.bars(), "border-bars");
    differences.compare("the captions" + at, original.captions(), result.captions(), "captions");
  }

  private void compareClues(Crossword before, Crossword after) {
    List<Listed> originals = listed(before);
    List<Listed> results = listed(after);
    List<Listed> unmatched = new ArrayList<>(results);
    List<Listed> matches = new ArrayList<>();
    for (Listed original : originals) {
      String what = "clue " + original.clue.label() + " " + original.list.heading();
      Optional<Listed> match =
          unmatched.stream()
              .filter(other -> other.clue.cells().equals(original.clue.cells()))
              .findFirst();
      if (match.isEmpty()) {
        differences.compareText(what, original.clue.textWithEnumeration(), Text.EMPTY, "markup");
        compareDetails(what, original.clue, Clue.of("", Text.EMPTY, List.of()));
        continue;
      }
      unmatched.remove(match.get());
      matches.add(match.get());
      compareClue(what, original, match.get());
    }
    differences.compare(
        "the list of added clues", List.of(), unmatched.stream().map(Listed::clue).toList());
    results.removeAll(unmatched);
    differences.compare(
        "the order of the clues",
        orderByList(matches),
        orderByList(results),
        "clue-order",
        "clue-headings");
  }

  private void compareClue(String what, Listed before, Listed after) {
    Clue original = before.clue;
    Clue result = after.clue;
    differences.compare(
        "the heading of " + what, before.heading(), after.heading(), "clue-headings");
    differences.compare(
        "the label of " + what,
        before.label,
        after.label,
        "custom-labels",
        original.continuations().isEmpty() ? "custom-labels" : "linked-clues");
    differences.compare(
        "the enumeration of " + what,
        original.enumeration(),
        result.enumeration(),
        original.isEnumerationHidden() ? "hidden-enumerations" : "enumerations");
    if (!result.enumeration().isEmpty()) {
      differences.compare(
          "the hiding of the enumeration of " + what,
          original.isEnumerationHidden(),
          result.isEnumerationHidden());
    }
    boolean joined = result.enumeration().isEmpty();
    differences.compareText(
        what, joined ? original.textWithEnumeration() : original.text(), result.text(), "markup");
    compareDetails(what, original, result);
  }

  private void compareDetails(String what, Clue original, Clue result) {
    differences.compare(
        "the further entries of " + what,
        original.continuations(),
        result.continuations(),
        "linked-clues");
    differences.compare(
        "the references of " + what, original.references(), result.references(), "references");
    differences.compare(
        "the number of hints of " + what, original.hints().size(), result.hints().size(), "hints");
    for (int i = 0; i < Math.min(original.hints().size(), result.hints().size()); i++) {
      differences.compareText(
          "a hint of " + what, original.hints().get(i), result.hints().get(i), "hints", "hints");
    }
    differences.compareText(
        "the explanation of " + what,
        original.explanation(),
        result.explanation(),
        "explanations",
        "explanations");
  }

  /** The clues that say something: an entry with an empty clue is the same as one without. */
  private static List<Listed> listed(Crossword puzzle) {
    List<Listed> clues = new ArrayList<>();
    for (ClueList list : puzzle.clueLists()) {
      for (Clue clue : list.clues()) {
        if (!clue.textWithEnumeration().plain().isBlank()
            || !clue.explanation().isEmpty()
            || !clue.hints().isEmpty()
            || !clue.continuations().isEmpty()
            || !clue.references().isEmpty()) {
          clues.add(new Listed(clues.size(), list, clue, puzzle.labelOf(clue)));
        }
      }
    }
    return clues;
  }

  private static Map<String, List<Integer>> orderByList(List<Listed> clues) {
    return clues.stream()
        .collect(
            Collectors.groupingBy(
                Listed::heading, Collectors.mapping(Listed::place, Collectors.toList())));
  }

  private record Listed(int place, ClueList list, Clue clue, String label) {
    String heading() {
      return list.direction() + " " + list.heading();
    }
  }
}
