package org.puzzlekit.format.xd.write;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.support.Letters;
import org.puzzlekit.format.xd.syntax.MarkupWriter;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** Changes the answers that xd cannot hold as they are, and reports that. */
final class WritableAnswers {
  private WritableAnswers() {}

  static Grid of(Crossword puzzle, Context context) throws FormatException {
    Grid grid = puzzle.grid();
    boolean lowerCaseThroughout =
        grid.cells().stream()
            .map(Cell::answer)
            .noneMatch(answer -> answer.length() == 1 && Character.isUpperCase(answer.charAt(0)));
    Set<Position> answeredTwice =
        puzzle.features().contains(CrosswordFeatures.DOWN_ANSWERS)
            ? cellsAnsweredTwice(puzzle)
            : Set.of();
    List<Cell> cells = new ArrayList<>();
    for (Cell cell : grid.cells()) {
      String answer = writable(cell.answer(), lowerCaseThroughout);
      if (!answer.equals(cell.answer())) {
        context.loss(
            "answers",
            "xd has answers in capitals, without spaces or a comma that looks like a separator");
      }
      List<String> alternatives =
          answer.isEmpty() || cell.alternatives().isEmpty()
              ? List.of()
              : cell.alternatives().stream()
                  .map(other -> writable(other, lowerCaseThroughout))
                  .filter(other -> !other.isEmpty() && !other.equals(answer))
                  .distinct()
                  .toList();
      if (!alternatives.equals(cell.alternatives())) {
        context.loss("alternatives", "xd cannot hold some alternative answers as they are");
      }
      String down =
          cell.hasDownAnswer() ? writable(cell.answer(Direction.DOWN), lowerCaseThroughout) : "";
      if (cell.hasDownAnswer()
          && !(hasRoomFor(down, answer, alternatives)
              && answeredTwice.contains(
                  new Position(cells.size() % grid.width(), cells.size() / grid.width())))) {
        context.loss(
            "down-answers",
            "xd can show a cell's Down answer only in the whole answers of two clues");
        down = "";
      }
      boolean same =
          answer.equals(cell.answer())
              && alternatives.equals(cell.alternatives())
              && !cell.hasDownAnswer();
      cells.add(
          same
              ? cell
              : cell.withAnswer(answer).withDownAnswer(down).withAlternatives(alternatives));
    }
    if (cells.equals(grid.cells())) {
      return grid;
    }
    Grid altered = Grid.of(grid.width(), grid.height(), cells);
    if (!puzzle.toBuilder().grid(altered).build().id().equals(puzzle.id())) {
      throw FormatException.refused(
          "xd cannot hold spaces or separating commas in a cell, and this puzzle has only its answers");
    }
    return altered;
  }

  private static String writable(String value, boolean capitalize) {
    if (value.isEmpty() || GridWriter.isCapital(value)) {
      return value;
    }
    StringBuilder visible = new StringBuilder();
    value
        .codePoints()
        .filter(WritableAnswers::isVisible)
        .map(c -> capitalize && Letters.hasCapital(c) ? Character.toUpperCase(c) : c)
        .forEach(visible::appendCodePoint);
    String text = visible.toString();
    if (text.length() > 1 && text.contains(",") && (text.endsWith(",") || text.contains("="))) {
      text = text.replace(",", "");
    }
    return text;
  }

  static boolean isVisible(int c) {
    return !Character.isWhitespace(c)
        && !MarkupWriter.UNPRINTABLE.matcher(Character.toString(c)).matches();
  }

  /** Only an Across and a Down clue line with whole answers tell the two readings apart. */
  private static Set<Position> cellsAnsweredTwice(Crossword puzzle) {
    Set<Position> once = new HashSet<>();
    return puzzle.grid().standardEntries().stream()
        .map(Entry::cells)
        .filter(
            cells ->
                !puzzle.clueLists().isEmpty()
                    && cells.stream().noneMatch(at -> puzzle.grid().cell(at).answer().isEmpty()))
        .flatMap(List::stream)
        .filter(at -> !once.add(at))
        .collect(Collectors.toSet());
  }

  private static boolean hasRoomFor(String down, String answer, List<String> alternatives) {
    return alternatives.isEmpty()
        ? !down.isEmpty()
            && !answer.isEmpty()
            && !down.equalsIgnoreCase(answer)
            && CharMatcher.anyOf("/|").matchesNoneOf(answer + down)
        : alternatives.contains(down);
  }
}
