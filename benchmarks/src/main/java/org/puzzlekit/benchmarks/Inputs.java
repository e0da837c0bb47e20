package org.puzzlekit.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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

  private final Random random = new Random(1);
  private final List<String> words =
      IntStream.range(0, VOCABULARY)
          .mapToObj(i -> word(2 + Math.min(i / 20, random.nextInt(8))))
          .toList();

  /** Six dailies of 15x15, then a Sunday of 21x21; some have circles or a rebus. */
  Crossword crossword(int number) {
    int side = number % 7 == 6 ? 21 : 15;
    Cell[] cells = new Cell[side * side];
    for (int i = 0; i <= cells.length / 2; i++) {
      boolean block = (i % side + 5 * (i / side) + number) % 6 == 0;
      cells[i] = block ? Cell.BLOCK : letter(number);
      cells[cells.length - 1 - i] = block ? Cell.BLOCK : letter(number);
    }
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
                  .map(entry -> entry.clue(Text.of(phrase())))
                  .toList()));
    }
    return builder.clueLists(lists).build();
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
