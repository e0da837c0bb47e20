package org.puzzlekit.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/** Seeded puzzles of the size and texture of published ones. */
final class Inputs {
  private static final String LETTERS = "EEEEEEAAAASSSSTTTTRRROOOOIIINNNLLDDCMPUHGBYFWKV";
  private static final int VOCABULARY = 5000;
  private static final int PATTERNS = 50;

  private final Random random = new Random(1);
  private final Map<Integer, BitSet> patterns = new HashMap<>();
  private final List<String> words =
      IntStream.range(0, VOCABULARY)
          .mapToObj(i -> word(2 + Math.min(i / 20, random.nextInt(8))))
          .toList();

  /** Six dailies of 15x15, then a Sunday of 21x21; some have circles or a rebus. */
  Crossword crossword(int number) {
    int side = number % 7 == 6 ? 21 : 15;
    BitSet blocks =
        patterns.computeIfAbsent(side * PATTERNS + number % PATTERNS, unused -> blocks(side));
    Cell[] cells = new Cell[side * side];
    Arrays.setAll(cells, i -> blocks.get(i) ? Cell.BLOCK : letter(number));
    Grid grid = Grid.of(side, side, Arrays.asList(cells)).withStandardLabels();
    Crossword.Builder builder =
        Crossword.builder(grid)
            .metadata(
                Metadata.builder()
                    .title("Daily number " + number)
                    .author(phrase())
                    .copyright("© 2024 " + phrase())
                    .build());
    List<ClueList> lists = new ArrayList<>();
    for (Direction direction : List.of(Direction.ACROSS, Direction.DOWN)) {
      lists.add(
          ClueList.of(
              direction,
              grid.standardEntries().stream()
                  .filter(entry -> entry.direction() == direction)
                  .map(
                      entry ->
                          entry.clue(
                              Text.of(random.nextInt(8) == 0 ? '"' + phrase() + "\"?" : phrase())))
                  .toList()));
    }
    return builder.clueLists(lists).build();
  }

  /** A sixth of the cells, symmetric, leaving no entry shorter than three letters. */
  private BitSet blocks(int side) {
    int cells = side * side;
    BitSet blocks = new BitSet();
    for (int attempt = 0; attempt < 20 * cells && blocks.cardinality() < cells / 6; attempt++) {
      BitSet more = (BitSet) blocks.clone();
      int cell = random.nextInt(cells);
      more.set(cell);
      more.set(cells - 1 - cell);
      blocks = hasShortEntry(more, side) ? blocks : more;
    }
    return blocks;
  }

  private static boolean hasShortEntry(BitSet blocks, int side) {
    for (int line = 0; line < 2 * side; line++) {
      int run = 0;
      for (int i = 0; i <= side; i++) {
        boolean ends =
            i == side || blocks.get(line < side ? line * side + i : i * side + line - side);
        if (ends && (run == 1 || run == 2)) {
          return true;
        }
        run = ends ? 0 : run + 1;
      }
    }
    return false;
  }

  Nonogram nonogram(int width, int height) {
    return Nonogram.builder(Picture.of(width, height, (x, y) -> random.nextInt(5) < 3 ? 1 : 0))
        .metadata(
            Metadata.builder()
                .title(phrase())
                .author(phrase())
                .license(License.parse("CC0-1.0"))
                .build())
        .build();
  }

  private Cell letter(int number) {
    Cell cell = Cell.of(LETTERS.charAt(random.nextInt(LETTERS.length())));
    if (number % 10 == 3 && random.nextInt(12) == 0) {
      return cell.withStyle(CellStyle.CIRCLED);
    }
    return number % 20 == 4 && random.nextInt(40) == 0 ? cell.withAnswer("STAR") : cell;
  }

  private String word(int length) {
    return random
        .ints(length, 0, LETTERS.length())
        .mapToObj(i -> LETTERS.substring(i, i + 1))
        .collect(Collectors.joining())
        .toLowerCase(Locale.ROOT);
  }

  // Word frequencies fall off as in real text, which matters for compression.
  private String phrase() {
    return random
        .doubles(2 + random.nextInt(5))
        .mapToObj(chance -> words.get((int) Math.pow(VOCABULARY, chance) - 1))
        .collect(Collectors.joining(" "));
  }
}
