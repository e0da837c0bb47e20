package org.puzzlekit.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.model.nonogram.Swatch;

/** Seeded puzzles, and a count of their solutions that shares nothing with the solver. */
final class Puzzles {
  private Puzzles() {}

  static Picture noise(Random random, int width, int height, int inks, double density) {
    return Picture.of(
        width, height, (x, y) -> random.nextDouble() < density ? 1 + random.nextInt(inks) : 0);
  }

  static Nonogram of(List<List<Block>> rows, List<List<Block>> columns, int inks) {
    Palette palette = Palette.of(Swatch.WHITE, Collections.nCopies(inks, Swatch.UNSPECIFIED));
    return Nonogram.builder(rows, columns).palette(palette).build();
  }

  /** The clues of a picture, without a goal. */
  static Nonogram cluesOf(Picture picture, int inks) {
    return of(
        IntStream.range(0, picture.height()).mapToObj(picture::rowClue).toList(),
        IntStream.range(0, picture.width()).mapToObj(picture::columnClue).toList(),
        inks);
  }

  /** A puzzle of at most 6x6. Half have two columns' clues exchanged, which often ruins them. */
  static Nonogram small(Random random) {
    int inks = 1 + random.nextInt(3);
    int width = 1 + random.nextInt(6);
    int height = 1 + random.nextInt(6);
    Nonogram puzzle =
        cluesOf(noise(random, width, height, inks, 0.2 + random.nextDouble() / 2), inks);
    List<List<Block>> columns = new ArrayList<>(puzzle.columns());
    if (random.nextBoolean()) {
      Collections.swap(columns, random.nextInt(width), random.nextInt(width));
    }
    return of(puzzle.rows(), columns, inks);
  }

  /** A sparse 6x6 puzzle. Half have their columns' clues shuffled; line logic often stalls. */
  static Nonogram sparse(Random random) {
    int inks = 1 + random.nextInt(3);
    Nonogram puzzle = cluesOf(noise(random, 6, 6, inks, 0.3), inks);
    List<List<Block>> columns = new ArrayList<>(puzzle.columns());
    if (random.nextBoolean()) {
      Collections.shuffle(columns, random);
    }
    return of(puzzle.rows(), columns, inks);
  }

  /** Every way to lay out a clue in a line. */
  static List<int[]> placements(List<Block> clue, int size) {
    List<int[]> placements = new ArrayList<>();
    place(clue, 0, new int[size], placements);
    return placements;
  }

  private static void place(List<Block> rest, int from, int[] cells, List<int[]> placements) {
    if (rest.isEmpty()) {
      placements.add(cells);
      return;
    }
    Block block = rest.get(0);
    for (int start = from; start + block.length() <= cells.length; start++) {
      if (start == 0 || cells[start - 1] != block.color()) {
        int[] next = cells.clone();
        Arrays.fill(next, start, start + block.length(), block.color());
        place(rest.subList(1, rest.size()), start + block.length(), next, placements);
      }
    }
  }

  /** Every solution, by trying all combinations of the rows' placements. */
  static List<Picture> bruteForce(Nonogram puzzle) {
    List<Picture> solutions = new ArrayList<>();
    List<List<int[]>> columns =
        puzzle.columns().stream().map(clue -> placements(clue, puzzle.height())).toList();
    stack(puzzle, new int[puzzle.height()][], 0, columns, solutions);
    return solutions;
  }

  private static void stack(
      Nonogram puzzle, int[][] rows, int y, List<List<int[]>> columns, List<Picture> solutions) {
    if (columns.stream().anyMatch(List::isEmpty)) {
      return;
    }
    if (y == rows.length) {
      solutions.add(Picture.of(puzzle.width(), puzzle.height(), (i, j) -> rows[j][i]));
      return;
    }
    for (int[] row : placements(puzzle.rows().get(y), puzzle.width())) {
      rows[y] = row;
      List<List<int[]>> agreeing =
          IntStream.range(0, row.length)
              .mapToObj(x -> columns.get(x).stream().filter(cells -> cells[y] == row[x]).toList())
              .toList();
      stack(puzzle, rows, y + 1, agreeing, solutions);
    }
  }
}
