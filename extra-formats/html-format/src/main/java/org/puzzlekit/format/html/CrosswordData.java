package org.puzzlekit.format.html;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.kind.Shades;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** A crossword for the player. Cells are named by their index, row by row. */
final class CrosswordData {
  // What a solver types for a block in a diagramless.
  private static final String BLOCK = "#";

  private final Crossword puzzle;
  private final Grid grid;

  private CrosswordData(Crossword puzzle) {
    this.puzzle = puzzle;
    this.grid = puzzle.grid();
  }

  static Members of(Crossword puzzle, Context context) {
    if (puzzle.solution() == Crossword.Solution.LOCKED) {
      context.loss("locked-solution", "the page cannot check answers, as they are locked");
    }
    CrosswordData data = new CrosswordData(puzzle);
    Metadata metadata = puzzle.metadata();
    return new Members()
        .put("kind", "crossword")
        .put("width", puzzle.width())
        .putTexts(
            "notes", metadata.get(Metadata.Field.INSTRUCTIONS), metadata.get(Metadata.Field.NOTES))
        .putTexts("afterwards", metadata.get(Metadata.Field.COMPLETION))
        .put("diagramless", puzzle.isDiagramless())
        .put(
            "labelsShareLetters",
            puzzle.isAcrostic() || puzzle.features().contains(CrosswordFeatures.CODED_LABELS))
        .put("cells", data.grid.cells().stream().map(data::cell).toList())
        .put(
            "lists",
            puzzle.clueLists().stream()
                .filter(list -> !list.clues().isEmpty())
                .map(data::list)
                .toList())
        .put("unclued", UncluedRuns.of(puzzle).stream().map(data::indexes).toList());
  }

  private Members cell(Cell cell) {
    Members data =
        new Members()
            .put("answers", answersOf(cell))
            .put("given", puzzle.isDiagramless() && !cell.isOpen() ? "" : cell.given());
    // Numbers, circles and shading would all tell the solver of a diagramless where blocks are not.
    if (puzzle.isDiagramless()) {
      return data;
    }
    CellStyle style = cell.style();
    boolean white =
        style.background().filter(color -> Shades.areAlike(color, Rgb.WHITE)).isPresent();
    boolean black =
        style.background().filter(color -> Shades.areAlike(color, Rgb.BLACK)).isPresent();
    Optional<Rgb> background =
        style.background().filter(color -> !white && !(black && cell.isBlock()));
    Members captions = new Members();
    style
        .captions()
        .forEach(
            (anchor, text) ->
                captions.put(anchor.name().toLowerCase(Locale.ROOT).replace('_', ' '), text));
    // An acrostic fills the room between its answers with white blocks.
    boolean absent = cell.isAbsent() || (cell.isBlock() && white && puzzle.isAcrostic());
    return data.put("type", absent ? "absent" : cell.isBlock() ? "block" : "")
        .put("label", cell.label())
        .put("circled", style.isCircled())
        .put("shaded", style.isShaded())
        .put("background", background.map(Rgb::toString).orElse(""))
        .put(
            "color",
            style
                .textColor()
                .filter(color -> background.isPresent() || !Shades.areAlike(color, Rgb.BLACK))
                .or(() -> background.map(Shades::legibleOn))
                .map(Rgb::toString)
                .orElse(""))
        .put(
            "bars",
            style.bars().stream()
                .map(side -> side.name().toLowerCase(Locale.ROOT))
                .sorted()
                .collect(Collectors.joining(" ")))
        .put("captions", captions.values.isEmpty() ? "" : captions);
  }

  /** Whatever counts as right. Revealing shows the first. */
  private List<String> answersOf(Cell cell) {
    if (!cell.isOpen()) {
      return puzzle.isDiagramless() && puzzle.solution() == Crossword.Solution.PRESENT
          ? List.of(BLOCK, "")
          : List.of();
    } else if (cell.answer().isEmpty()) {
      return List.of();
    }
    return Stream.concat(
            Stream.of(cell.answerToShow(), cell.answer(), cell.answer(Direction.DOWN)),
            cell.alternatives().stream())
        .distinct()
        .toList();
  }

  private Members list(ClueList list) {
    return new Members()
        .put("heading", list.heading())
        .put("clues", list.clues().stream().map(this::clue).toList());
  }

  private Members clue(Clue clue) {
    boolean placed = !puzzle.isDiagramless();
    return new Members()
        .put("label", puzzle.labelOf(clue))
        .put("text", clue.textWithEnumeration())
        .put(
            "entries",
            placed
                ? clue.answerParts().stream()
                    .map(this::indexes)
                    .filter(cells -> !cells.isEmpty())
                    .toList()
                : List.of())
        .put(
            "references",
            placed ? indexes(clue.references().stream().flatMap(List::stream).toList()) : List.of())
        .put("hints", clue.hints())
        .put("explanation", clue.explanation());
  }

  private List<Integer> indexes(List<Position> cells) {
    return cells.stream()
        .filter(at -> puzzle.isDiagramless() || grid.cell(at).isOpen())
        .map(at -> at.y() * grid.width() + at.x())
        .toList();
  }
}
