package org.puzzlekit.api.support;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.puzzlekit.api.Context;
import org.puzzlekit.model.Unicode;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** Fills a grid's unknown cells from the answers that a file gives beside its clues. */
public final class AnswerFiller {
  private final Grid grid;
  private final Context context;
  private final Map<Position, String> filled = new HashMap<>();
  private final TwoWayCells twoWay = new TwoWayCells();

  /** Starts from the answers that the grid has, which always stay. */
  public AnswerFiller(Grid grid, Context context) {
    this.grid = grid;
    this.context = context;
  }

  /**
   * Takes an answer as it is written, with any spaces and punctuation. One that has not a letter or
   * digit for each cell is passed over; one that contradicts an earlier letter draws a warning. If
   * a cell has two readings, and its Across and Down answers use one each, it gets an answer for
   * each direction.
   *
   * @param entries the cells of each entry that the answer runs through
   * @return whether the grid now spells the answer
   */
  public boolean add(String answer, List<List<Position>> entries, String location) {
    if (answer.isEmpty()) {
      return false;
    }
    String letters = lettersOf(answer);
    String inGrid = entries.stream().map(grid::answer).collect(Collectors.joining());
    List<Position> cells =
        entries.stream().flatMap(List::stream).filter(at -> grid.cell(at).isOpen()).toList();
    boolean known = cells.stream().noneMatch(at -> grid.cell(at).answer().isEmpty());
    if (letters.codePointCount(0, letters.length()) == cells.size()) {
      twoWay.learn(letters.codePoints().toArray(), cells, grid);
    }
    if (letters.isEmpty() || (known && letters.equalsIgnoreCase(lettersOf(inGrid)))) {
      return !letters.isEmpty();
    } else if (letters.codePointCount(0, letters.length()) != cells.size()) {
      return false;
    }
    int[] points = letters.codePoints().toArray();
    for (int i = 0; i < points.length; i++) {
      String there = filled.getOrDefault(cells.get(i), grid.cell(cells.get(i)).answer());
      if (!there.isEmpty()
          && !accepts(grid.cell(cells.get(i)), there, Character.toString(points[i]))) {
        context.warning(
            "answer-mismatch",
            "the answer "
                + answer
                + " does not fit the "
                + there
                + " at "
                + cells.get(i)
                + ", which counts",
            location);
        return false;
      }
    }
    for (int i = 0; i < points.length; i++) {
      if (grid.cell(cells.get(i)).answer().isEmpty()) {
        filled.putIfAbsent(cells.get(i), Character.toString(Character.toUpperCase(points[i])));
      }
    }
    return !known;
  }

  /**
   * Links each clue whose answer goes on in entries with a clue such as "See 1". Call it before
   * {@link #add}.
   *
   * @param answerOf gives the answer that the file has beside a clue, or empty text
   */
  public List<ClueList> link(List<ClueList> lists, Function<Clue, String> answerOf) {
    AnswerLinker linker = new AnswerLinker(grid, lists);
    return lists.stream()
        .map(
            list ->
                ClueList.of(
                    list.direction(),
                    list.heading(),
                    list.clues().stream()
                        .map(clue -> linker.link(clue, lettersOf(answerOf.apply(clue))))
                        .toList()))
        .toList();
  }

  /** An answer may spell out accents that the grid leaves off, or shorten a rebus. */
  private static boolean accepts(Cell cell, String there, String letter) {
    return cell.isRebus()
        || cell.hasDownAnswer()
        || !cell.alternatives().isEmpty()
        || baseOf(there).equalsIgnoreCase(baseOf(letter));
  }

  private static String baseOf(String letter) {
    return Unicode.normalize(letter, Normalizer.Form.NFD).substring(0, 1);
  }

  private static String lettersOf(String text) {
    StringBuilder letters = new StringBuilder(text.length());
    Unicode.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(letters::appendCodePoint);
    return letters.toString();
  }

  /** The grid with the answers so far. */
  public Grid grid() {
    Map<Position, Cell> changed = twoWay.changes(grid);
    filled.forEach((at, letter) -> changed.put(at, grid.cell(at).withAnswer(letter)));
    if (changed.isEmpty()) {
      return grid;
    }
    List<Cell> cells = new ArrayList<>(grid.cells());
    changed.forEach((at, cell) -> cells.set(at.y() * grid.width() + at.x(), cell));
    return Grid.of(grid.width(), grid.height(), cells);
  }
}
