package org.puzzlekit.model.crossword;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.Unicode;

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
          Map.entry(CrosswordFeatures.ABSENT_CELLS, Cell::isAbsent),
          Map.entry(CrosswordFeatures.BORDER_BARS, cell -> new TreeSet<>(cell.style().bars())),
          Map.entry(CrosswordFeatures.CODED_LABELS, Cell::label));

  private static final Map<Feature, Function<Clue, Object>> OF_CLUES =
      Map.of(
          CrosswordFeatures.EXPLANATIONS,
          clue -> clue.explanation().isEmpty() ? List.of() : clue.explanation().spans(),
          CrosswordFeatures.CLUE_MARKUP,
          clue -> clue.text().hasMarkup() ? clue.text().spans() : List.of(),
          CrosswordFeatures.HIDDEN_ENUMERATIONS,
          clue -> clue.isEnumerationHidden() ? clue.enumeration() : List.of(),
          CrosswordFeatures.HINTS,
          clue -> clue.hints().stream().map(Text::spans).toList(),
          CrosswordFeatures.LINKED_CLUES,
          Clue::continuations,
          CrosswordFeatures.REFERENCES,
          Clue::references);

  private static final CharMatcher APOSTROPHES = CharMatcher.anyOf("‘’‚‹›′");
  private static final CharMatcher QUOTES = CharMatcher.anyOf("“”„");
  private static final CharMatcher DASHES = CharMatcher.anyOf("-‐‑‒–—―−");

  private FeatureContents() {}

  static String wording(Crossword puzzle) {
    return puzzle.clues().stream()
        .filter(clue -> !clue.textWithEnumeration().plain().isBlank())
        .map(clue -> clue.cells() + withPlainTypography(clue.textWithEnumeration().plain()))
        .sorted()
        .collect(Collectors.joining("\n"));
  }

  private static String withPlainTypography(String text) {
    String plain = Unicode.normalize(text, Normalizer.Form.NFC).replace("…", "...");
    plain = QUOTES.replaceFrom(APOSTROPHES.replaceFrom(plain, '\''), '"');
    return DASHES
        .collapseFrom(plain, '-')
        .strip()
        .lines()
        .map(line -> CharMatcher.whitespace().trimAndCollapseFrom(line, ' '))
        .collect(Collectors.joining("\n"));
  }

  static String of(Crossword puzzle, Feature feature) {
    Function<Cell, Object> ofCell = OF_CELLS.get(feature);
    Function<Clue, Object> ofClue = OF_CLUES.get(feature);
    if (ofCell != null) {
      return puzzle.grid().cells().stream().map(ofCell).toList().toString();
    } else if (feature.equals(CrosswordFeatures.TIMER)) {
      return puzzle.timer().map(timer -> timer.elapsed().toString()).orElse("");
    } else if (feature.equals(CrosswordFeatures.CUSTOM_LABELS)) {
      return puzzle.grid().cells().stream().map(Cell::label).toList().toString()
          + puzzle.clues().stream().map(clue -> clue.cells() + clue.label()).sorted().toList();
    } else if (feature.equals(CrosswordFeatures.CLUE_HEADINGS)) {
      return puzzle.clueLists().stream().map(ClueList::heading).toList().toString();
    } else if (feature.equals(CrosswordFeatures.CLUE_ORDER)) {
      return puzzle.clues().stream().map(Clue::label).toList().toString();
    } else if (feature.equals(CrosswordFeatures.LOCKED_SOLUTION)) {
      return puzzle.attachments().stream()
          .map(extra -> extra.contentOf(feature))
          .collect(Collectors.joining());
    } else if (ofClue != null) {
      return puzzle.clues().stream()
          .filter(clue -> !ofClue.apply(clue).equals(List.of()))
          .map(clue -> clue.cells().toString() + ofClue.apply(clue))
          .sorted()
          .collect(Collectors.joining());
    }
    return puzzle.metadata().contentOf(feature);
  }
}
