package org.puzzlekit.format.xd.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.support.Letters;
import org.puzzlekit.api.support.SpareSymbols;
import org.puzzlekit.api.text.GridRows;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Grid;

/** Gives each cell its character, with the Rebus and Special lines that explain them. */
final class GridWriter {
  private static final String LOWER_CASE = "zyxwvutsrqponmlkjihgfedcba";

  private record Content(List<String> values, boolean special) {}

  /** The grid with its answers as the file has them. */
  final Grid grid;

  final boolean needsDesign;
  private final Map<Content, String> keys = new LinkedHashMap<>();
  private final List<String> pairs = new ArrayList<>();

  private String special = "";

  GridWriter(Crossword puzzle, boolean wantsDesign, Context context) throws FormatException {
    grid = WritableAnswers.of(puzzle, context);
    Set<Feature> features = puzzle.features();
    boolean circles = features.contains(CrosswordFeatures.CIRCLES);
    boolean shading = features.contains(CrosswordFeatures.SHADING);
    needsDesign =
        wantsDesign
            || (circles && shading)
            || Stream.of(
                    CrosswordFeatures.BARS,
                    CrosswordFeatures.BORDER_BARS,
                    CrosswordFeatures.CELL_COLORS)
                .anyMatch(features::contains)
            || ((circles || shading)
                && (features.contains(CrosswordFeatures.ALTERNATIVES) || !fitsLowerCase()));
    if (!needsDesign && (circles || shading)) {
      special = circles ? "circle" : "shaded";
    }
    assignKeys();
  }

  /** Version 3 marks a special cell by a lower-case letter, and there are only 26 of those. */
  private boolean fitsLowerCase() {
    List<String> answers =
        grid.cells().stream()
            .filter(GridWriter::isSpecial)
            .map(Cell::answerToShow)
            .distinct()
            .toList();
    return !answers.contains("") && answers.size() <= LOWER_CASE.length();
  }

  private static boolean isSpecial(Cell cell) {
    return cell.style().isCircled() || cell.style().isShaded();
  }

  static boolean isCapital(String answer) {
    return answer.length() == 1 && answer.charAt(0) >= 'A' && answer.charAt(0) <= 'Z';
  }

  /** Whether its letter stands for it, and needs no key. */
  private static boolean isOrdinary(Cell cell) {
    return isCapital(cell.answer())
        && cell.alternatives().isEmpty()
        && !cell.hasDownAnswer()
        && !isSpecial(cell);
  }

  private Content content(Cell cell) {
    return new Content(
        cell.alternatives().isEmpty()
            ? List.of(cell.answerToShow())
            : Stream.concat(Stream.of(cell.answer()), cell.alternatives().stream()).toList(),
        !special.isEmpty() && isSpecial(cell));
  }

  private void assignKeys() throws FormatException {
    grid.cells().stream()
        .filter(cell -> !cell.answer().isEmpty() && !isOrdinary(cell))
        .forEach(cell -> keys.computeIfAbsent(content(cell), GridWriter::ownKey));

    SpareSymbols lowerCase = new SpareSymbols(LOWER_CASE, keys.values());
    SpareSymbols others = new SpareSymbols("1234567890@$%&+!", keys.values());
    for (Map.Entry<Content, String> key : keys.entrySet()) {
      Content content = key.getKey();
      if (key.getValue().isEmpty()) {
        key.setValue((content.special ? lowerCase : others).take());
      } else if (isCapital(content.values.get(0))) {
        continue;
      }
      content.values.forEach(value -> pairs.add(key.getValue() + "=" + value));
    }
  }

  /** The character that shows the answer itself; empty if the content needs a key. */
  private static String ownKey(Content content) {
    String answer = content.values.get(0);
    if (content.values.size() > 1 || answer.codePointCount(0, answer.length()) > 1) {
      return "";
    }
    if (isCapital(answer)) {
      return content.special ? answer.toLowerCase(Locale.ROOT) : answer;
    }
    return !content.special
            && Character.isLetterOrDigit(answer.codePointAt(0))
            && !Letters.hasCapital(answer.codePointAt(0))
        ? answer
        : "";
  }

  List<String> fields() {
    List<String> fields = new ArrayList<>();
    if (!pairs.isEmpty()) {
      fields.add("Rebus: " + String.join(" ", pairs));
    }
    if (!special.isEmpty()) {
      fields.add("Special: " + special);
    }
    return fields;
  }

  String rows() throws FormatException {
    return String.join("\n", GridRows.write(grid, at -> character(grid.cell(at))));
  }

  private String character(Cell cell) {
    if (isOrdinary(cell)) {
      return cell.answer();
    }
    return cell.isBlock() ? "#" : cell.isAbsent() ? "_" : keys.getOrDefault(content(cell), "?");
  }
}
