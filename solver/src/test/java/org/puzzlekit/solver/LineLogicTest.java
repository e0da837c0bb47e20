package org.puzzlekit.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.solver.belief.LineOdds;
import org.puzzlekit.solver.belief.Logarithms;
import org.puzzlekit.solver.budget.Budget;
import org.puzzlekit.solver.logic.CandidateGrid;
import org.puzzlekit.solver.logic.GridLine;
import org.puzzlekit.solver.logic.LineSolver;
import org.puzzlekit.solver.logic.Placements;

class LineLogicTest {
  private final Budget budget = new Budget(Duration.ofMinutes(1), () -> false);

  @AfterEach
  void releaseMemory() {
    budget.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 12, 62, 63, 64, 65, 127, 128, 129, 200})
  void keepsExactlyTheCandidatesThatSomePlacementUses(int size) {
    Random random = new Random(size);
    Set<Boolean> answers = new HashSet<>();
    for (int round = 0; round < 150; round++) {
      int[] cells = randomCells(random, size);
      List<Block> clue = Picture.of(size, 1, (x, y) -> cells[x]).rowClue(0);
      GridLine line = new GridLine(clue, size);
      long[] state = new long[line.span()];
      double doubt = 1 - Math.pow(random.nextDouble(), 3);
      for (int i = 0; i < size; i++) {
        for (int color : line.colors) {
          if (color == cells[i] ? random.nextInt(3 * size) > 0 : random.nextDouble() < doubt) {
            state[word(line, color, i)] |= 1L << i;
          }
        }
      }
      long[] expected = new long[line.span()];
      boolean solvable = false;
      for (int[] placement : Puzzles.placements(clue, size)) {
        if (IntStream.range(0, size)
            .allMatch(i -> (state[word(line, placement[i], i)] >>> i & 1) != 0)) {
          solvable = true;
          IntStream.range(0, size).forEach(i -> expected[word(line, placement[i], i)] |= 1L << i);
        }
      }
      long[] actual = new long[line.span()];
      LineSolver solver = new LineSolver(new GridLine[] {line}, line.span(), budget);
      assertThat(solver.solve(0, state, 0, actual)).isEqualTo(solvable);
      if (solvable) {
        assertThat(actual).isEqualTo(expected);
      }
      answers.add(solvable);
    }
    assertThat(answers).hasSize(2);
  }

  @Test
  void oddsAreThoseOfTheWeightedPlacements() {
    Random random = new Random(3);
    for (int round = 0; round < 100; round++) {
      CandidateGrid board =
          new CandidateGrid(Puzzles.cluesOf(Puzzles.noise(random, 11, 9, 2, 0.4), 2), budget);
      assertThat(board.propagate()).isTrue();
      Placements placements = new Placements(board, 0);
      GridLine line = placements.line;
      LineOdds odds = new LineOdds(new Placements[] {placements});
      int stride = line.size + 1;
      Arrays.setAll(
          odds.weights,
          i -> i < stride ? 0 : random.nextInt(6 * Logarithms.BIT) - 3 * Logarithms.BIT);
      List<Block> clue =
          IntStream.range(0, line.blocks())
              .mapToObj(block -> new Block(line.lengths[block], line.color(block)))
              .toList();
      double[] expected = new double[odds.chances.length];
      double total = 0;
      for (int[] cells : Puzzles.placements(clue, line.size)) {
        if (IntStream.range(0, line.size).allMatch(i -> board.allows(0, i, cells[i]))) {
          int[] indexes =
              IntStream.range(0, line.size).map(i -> plane(line, cells[i]) * stride + i).toArray();
          double bits =
              Arrays.stream(indexes).map(i -> odds.weights[i]).sum() / (double) Logarithms.BIT;
          Arrays.stream(indexes).forEach(i -> expected[i] += Math.pow(2, bits));
          total += Math.pow(2, bits);
        }
      }
      assertThat(odds.compute(placements)).isTrue();
      for (int i = 0; i < expected.length; i++) {
        if (i % stride < line.size) {
          assertThat(odds.chances[i] - expected[i] / total).isBetween(-1e-9, 1e-9);
        }
      }
    }
  }

  /** Few enough blocks for every placement to be listed. */
  private static int[] randomCells(Random random, int size) {
    if (size <= 12) {
      return random.ints(size, 0, 2 + random.nextInt(2)).toArray();
    }
    int[] cells = new int[size];
    int blocks = 1 + random.nextInt(4);
    int slack = blocks <= 2 ? size / 2 : 12;
    int share = (size - slack) / blocks;
    for (int block = 0, start = 0; block < blocks; block++, start += share) {
      start += random.nextInt(slack / blocks + 1);
      Arrays.fill(cells, start, start + share - random.nextInt(3), 1 + random.nextInt(2));
    }
    return cells;
  }

  private static int plane(GridLine line, int color) {
    int plane = 0;
    while (line.colors[plane] != color) {
      plane++;
    }
    return plane;
  }

  private static int word(GridLine line, int color, int position) {
    return plane(line, color) * line.words + position / Long.SIZE;
  }
}
