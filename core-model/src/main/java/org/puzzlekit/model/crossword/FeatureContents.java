package org.puzzlekit.model.crossword;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Text;

/** What may differ between two crosswords that have the same id and answers. */
final class FeatureContents {
  private static final Map<Feature, Function<Cell, Object>> OF_CELLS =
      Map.ofEntries(
          Map.entry(CrosswordFeatures.ALTERNATIVES, Cell::alternatives),
          Map.entry(CrosswordFeatures.DOWN_ANSWERS, Cell::answerToShow),
          Map.entry(CrosswordFeatures.GIVEN_LETTERS, Cell::given),
          Map.entry(CrosswordFeatures.PROGRESS, Cell::guess),
          Map.entry(CrosswordFeatures.MARKS, cell -> new TreeSet<>(cell.marks())),
          Map.entry(CrosswordFeatures.CIRCLES, cell -> cell.style().isCircled()),
          Map.entry(CrosswordFeatures.SHADING, cell -> cell.style().isShaded()),
          Map.entry(CrosswordFeatures.CELL_COLORS, cell -> cell.style().background()),
          Map.entry(CrosswordFeatures.TEXT_COLORS, cell -> cell.style().textColor()),
          Map.entry(CrosswordFeatures.CAPTIONS, cell -> new TreeMap<>(cell.style().captions())),
          Map.entry(CrosswordFeatures.CODED_LABELS, Cell::label));

  private static final Map<Feature, Function<Clue, Object>> OF_CLUES =
      Map.of(
          CrosswordFeatures.EXPLANATIONS,
          clue -> clue.explanation().isEmpty() ? List.of() : clue.explanation().plain(),
          CrosswordFeatures.HINTS,
          clue -> clue.hints().stream().map(Text::plain).toList(),
          CrosswordFeatures.LINKED_CLUES,
          Clue::continuations,
          CrosswordFeatures.REFERENCES,
          Clue::references);

  private FeatureContents() {}

  static String of(Crossword puzzle, Feature feature) {
    Function<Cell, Object> ofCell = OF_CELLS.get(feature);
    Function<Clue, Object> ofClue = OF_CLUES.get(feature);
    if (ofCell != null) {
      return puzzle.grid().cells().stream().map(ofCell).toList().toString();
    } else if (feature.equals(CrosswordFeatures.TIMER)) {
      return puzzle.timer().map(timer -> timer.elapsed().toString()).orElse("");
    } else if (feature.equals(CrosswordFeatures.LOCKED_SOLUTION)) {
      return puzzle.attachments().stream()
          .map(extra -> extra.contentOf(feature))
          .collect(Collectors.joining());
    } else if (ofClue != null) {
      return puzzle.clues().stream()
          .map(ofClue)
          .filter(content -> !content.equals(List.of()))
          .map(Object::toString)
          .sorted()
          .collect(Collectors.joining());
    }
    return puzzle.metadata().contentOf(feature);
  }
}
