package org.puzzlekit.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.model.nonogram.Swatch;

/** Small random puzzles for seeded property tests. Width and height always differ. */
public final class RandomPuzzles {
  private static final List<String> WORDS =
      List.of(
          "river", "Café", "\"quoted\"", "R&D", "a<b", "it’s", "___", "1,000", "{x}", "50%", "Жук");

  private RandomPuzzles() {}

  /** A crossword with standard entries and, by chance, rebuses, circles, shading and markup. */
  public static Crossword crossword(Random random) {
    int width = 2 + random.nextInt(9);
    int height = otherThan(width, 2, random);
    boolean fancy = random.nextBoolean();
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < width * height; i++) {
      cells.add(i > 1 && random.nextInt(6) == 0 ? Cell.BLOCK : openCell(random, fancy));
    }
    Grid grid = Grid.of(width, height, cells).withStandardLabels();
    Crossword.Builder builder = Crossword.builder(grid).metadata(metadata(random));
    for (Entry entry : grid.standardEntries()) {
      Text.Builder text = Text.builder().append(phrase(random));
      if (fancy && random.nextInt(5) == 0) {
        text.append(" ")
            .append(phrase(random), random.nextBoolean() ? Text.Style.ITALIC : Text.Style.BOLD);
      }
      builder.clue(entry.direction(), entry.number(), text.build());
    }
    return builder.build();
  }

  /** A nonogram with up to this many inks, made from a picture that it may keep as its goal. */
  public static Nonogram nonogram(Random random, int maxInks) {
    int width = 1 + random.nextInt(12);
    int inks = 1 + random.nextInt(maxInks);
    int density = 1 + random.nextInt(9);
    Picture goal =
        Picture.of(
            width,
            otherThan(width, 1, random),
            (x, y) -> random.nextInt(10) < density ? 1 + random.nextInt(inks) : 0);
    List<Swatch> swatches =
        IntStream.range(0, inks)
            .mapToObj(ink -> Swatch.of(new Rgb(ink * 0x3B1D07 % 0xF00000)))
            .toList();
    return Nonogram.builder(goal)
        .palette(Palette.of(Swatch.WHITE, swatches))
        .goal(random.nextBoolean() ? goal : null)
        .metadata(metadata(random))
        .build();
  }

  private static int otherThan(int width, int least, Random random) {
    int height = least + random.nextInt(9);
    return height == width ? height + 1 : height;
  }

  private static Cell openCell(Random random, boolean fancy) {
    Cell cell = Cell.of((char) ('A' + random.nextInt(26)));
    if (!fancy) {
      return cell;
    }
    return cell.withAnswer(cell.answer() + (random.nextInt(10) == 0 ? "ND" : ""))
        .withStyle(
            CellStyle.PLAIN.withCircle(random.nextInt(5) == 0).withShading(random.nextInt(20) == 0))
        .withGuess(random.nextInt(10) == 0 ? "E" : "");
  }

  private static Metadata metadata(Random random) {
    return Metadata.builder()
        .title(phrase(random))
        .author(random.nextBoolean() ? phrase(random) : "")
        .copyright(random.nextBoolean() ? "© " + phrase(random) : "")
        .license(random.nextBoolean() ? License.parse("CC0-1.0") : null)
        .build();
  }

  private static String phrase(Random random) {
    return random
        .ints(1 + random.nextInt(4), 0, WORDS.size())
        .mapToObj(WORDS::get)
        .collect(Collectors.joining(" "));
  }
}
