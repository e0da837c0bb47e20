package org.puzzlekit.format.exolve;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.CrosswordDraft;
import org.puzzlekit.api.support.Extras;
import org.puzzlekit.api.support.Letters;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.api.text.NumberedLine;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.model.crossword.Side;

/** Reads the rows of the grid, in which marks such as {@code |} follow their cell. */
final class ExolveGrid {
  private static final String MARKS = "((?:\\s*+(?:[|_+@*!~]|\\{[\\d, ]++}|\\[[\\d, ]++]))*+)";
  private static final Pattern ONE_LETTER =
      Pattern.compile("\\G\\s*+(&.|[^\\s|_+@*!~]\\p{M}*+)" + MARKS);
  private static final Pattern SEVERAL_LETTERS =
      Pattern.compile("\\G\\s*+(\\.|(?:&.|[^\\s|_+@*!~.{\\[])++)" + MARKS);

  private final boolean spaced;
  private final boolean allowsZero;
  private final Extras extras;
  private final Set<Position> unnumbered = new HashSet<>();
  private int diagramlessCells;
  private boolean answered;

  ExolveGrid(List<String> options, List<String> language, Extras extras) {
    spaced =
        options.contains("rebus-cells")
            || (language.size() > 2 && !language.get(2).equals("1"))
            || (language.size() == 2 && language.get(1).equalsIgnoreCase("Devanagari"));
    allowsZero =
        options.stream()
            .anyMatch(
                option ->
                    option.equals("allow-digits")
                        || (option.startsWith("allow-chars:") && option.contains("0")));
    this.extras = extras;
  }

  CrosswordDraft read(
      Section section, String width, String height, Omitted omitted, ReadContext context)
      throws FormatException {
    List<NumberedLine> lines = section.lines();
    // Without a letter anywhere, a 0 is "no answer" even where digits are allowed.
    answered =
        lines.stream()
            .anyMatch(
                line ->
                    line.text()
                        .replaceAll("\\{[\\d, ]++}|\\[[\\d, ]++]", "")
                        .matches(".*[^\\s|_+@*!~.0].*"));
    List<MatchResult> first = lines.isEmpty() ? List.of() : cellsOf(lines.get(0), width);
    CrosswordDraft draft =
        new CrosswordDraft(first.size(), lines.size(), section.location(), omitted, context);
    for (int y = 0; y < lines.size(); y++) {
      List<MatchResult> cells = cellsOf(lines.get(y), width);
      if (cells.size() != draft.width()) {
        throw FormatException.malformed(
            "this row has " + cells.size() + " cells, but the first has " + draft.width(),
            lines.get(y).location());
      }
      for (int x = 0; x < cells.size(); x++) {
        draft.set(
            x, y, marked(cell(cells.get(x).group(1)), cells.get(x).group(2), new Position(x, y)));
      }
    }
    draft.compareSize(width, height, section.location());
    if (diagramlessCells > 0 && diagramlessCells < draft.width() * draft.height()) {
      extras.describe("which cells are diagramless");
    }
    return draft;
  }

  /** Where cells may have several letters, a row that has one in each need not part them. */
  private List<MatchResult> cellsOf(NumberedLine line, String width) throws FormatException {
    List<MatchResult> cells =
        (spaced ? SEVERAL_LETTERS : ONE_LETTER).matcher(line.text()).results().toList();
    if (spaced && (!answered || !width.equals(Integer.toString(cells.size())))) {
      List<MatchResult> single = ONE_LETTER.matcher(line.text()).results().toList();
      cells = width.equals(Integer.toString(single.size())) ? single : cells;
    }
    if (cells.isEmpty() || cells.get(cells.size() - 1).end() < line.text().length()) {
      throw FormatException.malformed(
          "expected a letter, 0, ? or . for each cell, and its marks after it", line.location());
    }
    return cells;
  }

  private Cell cell(String written) {
    if (written.equals(".")) {
      return Cell.BLOCK;
    } else if (written.equals("?") || (written.equals("0") && !(allowsZero && answered))) {
      return Cell.EMPTY;
    }
    return Cell.of(Letters.upperCase(written.replaceAll("&(.)", "$1")));
  }

  private Cell marked(Cell cell, String marks, Position at) {
    if (marks.isEmpty()) {
      return cell;
    } else if (marks.contains("{") || marks.contains("[")) {
      extras.describe("the shapes and drawings of cells");
    }
    if (marks.contains("~")) {
      unnumbered.add(at);
    }
    diagramlessCells += marks.contains("*") ? 1 : 0;
    return cell.withGiven(marks.contains("!") ? cell.answer() : "")
        .withStyle(
            CellStyle.PLAIN
                .withCircle(marks.contains("@"))
                .withBar(Side.RIGHT, marks.contains("|") || marks.contains("+"))
                .withBar(Side.BOTTOM, marks.contains("_") || marks.contains("+")));
  }

  Set<Position> unnumbered() {
    return unnumbered;
  }

  boolean isDiagramless() {
    return diagramlessCells > 0;
  }

  /** Whether the file itself does not say where the blocks are. */
  boolean hidesBlocks() {
    return isDiagramless() && !answered;
  }
}
