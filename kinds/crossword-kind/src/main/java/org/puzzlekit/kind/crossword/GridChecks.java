package org.puzzlekit.kind.crossword;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** What a setter would want to know about a crossword's grid. */
final class GridChecks {
  private static final int LEAST_USUAL_LENGTH = 3;

  private GridChecks() {}

  static List<Flaw> of(Crossword puzzle) {
    List<Flaw> flaws = new ArrayList<>();
    Grid grid = puzzle.grid();
    List<Position> parts = firstCellsOfParts(puzzle);
    if (parts.size() > 1) {
      flaws.add(
          Flaw.of(
              "disconnected",
              "the grid falls into "
                  + parts.size()
                  + " parts: no entry leads from "
                  + parts.get(0)
                  + " to "
                  + parts.get(1),
              ""));
    }
    if (!isSymmetric(grid)) {
      flaws.add(Flaw.harmless("asymmetric", "the blocks have no symmetry", ""));
    }
    List<Entry> tooShort =
        grid.standardEntries().stream()
            .filter(entry -> entry.cells().size() < LEAST_USUAL_LENGTH)
            .toList();
    if (!tooShort.isEmpty() && !puzzle.features().contains(CrosswordFeatures.FREE_ENTRIES)) {
      flaws.add(
          Flaw.harmless(
              "short-entry",
              tooShort.get(0)
                  + (tooShort.size() > 1 ? " and " + (tooShort.size() - 1) + " more have" : " has")
                  + " only two cells",
              ""));
    }
    return flaws;
  }

  /** A cell of each group of entries that cross or share a clue. A cell in no entry is ornament. */
  private static List<Position> firstCellsOfParts(Crossword puzzle) {
    int width = puzzle.width();
    int[] parent = new int[width * puzzle.height()];
    Arrays.fill(parent, -1);
    Stream.concat(
            puzzle.grid().standardEntries().stream().map(Entry::cells),
            puzzle.clues().stream().map(Clue::allCells))
        .filter(cells -> cells.size() > 1)
        .forEach(
            cells -> {
              int first = cells.get(0).y() * width + cells.get(0).x();
              for (Position cell : cells) {
                int one = rootOf(first, parent);
                int other = rootOf(cell.y() * width + cell.x(), parent);
                parent[Math.max(one, other)] = Math.min(one, other);
              }
            });
    return IntStream.range(0, parent.length)
        .filter(i -> parent[i] == i)
        .mapToObj(i -> new Position(i % width, i / width))
        .toList();
  }

  private static int rootOf(int cell, int[] parent) {
    parent[cell] = parent[cell] < 0 ? cell : parent[cell];
    int at = cell;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Under a half turn, or a mirror along an axis or a diagonal. */
  private static boolean isSymmetric(Grid grid) {
    int right = grid.width() - 1;
    int bottom = grid.height() - 1;
    List<UnaryOperator<Position>> moves = new ArrayList<>();
    moves.add(at -> new Position(right - at.x(), bottom - at.y()));
    moves.add(at -> new Position(right - at.x(), at.y()));
    moves.add(at -> new Position(at.x(), bottom - at.y()));
    if (right == bottom) {
      moves.add(at -> new Position(at.y(), at.x()));
      moves.add(at -> new Position(right - at.y(), bottom - at.x()));
    }
    return moves.stream()
        .anyMatch(
            move ->
                IntStream.range(0, grid.cells().size())
                    .mapToObj(i -> new Position(i % grid.width(), i / grid.width()))
                    .allMatch(at -> grid.cell(at).isOpen() == grid.cell(move.apply(at)).isOpen()));
  }
}
