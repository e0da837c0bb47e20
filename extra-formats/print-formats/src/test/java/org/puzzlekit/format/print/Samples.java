package org.puzzlekit.format.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.model.nonogram.Swatch;

/** Puzzles of realistic sizes, made from seeded random numbers. */
final class Samples {
  static final Rgb RED = new Rgb(0xCC2200);
  static final Rgb YELLOW = new Rgb(0xFFDD00);

  private static final List<String> WORDS =
      List.of(
          "the", "of", "river", "singer", "briefly", "perhaps", "old", "Italian", "fish", "in", "a",
          "office");

  private Samples() {}

  /** A grid with about as many entries as a newspaper's, and clues of about this many words. */
  static Crossword crossword(int side, int words) {
    Random random = new Random(side);
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < side * side; i++) {
      boolean block = (i % side + 2 * (i / side)) % 7 == 4;
      cells.add(block ? Cell.BLOCK : Cell.of((char) ('A' + random.nextInt(26))));
    }
    Grid grid = Grid.of(side, side, cells).withStandardLabels();
    List<ClueList> lists = new ArrayList<>();
    for (Direction direction : List.of(Direction.ACROSS, Direction.DOWN)) {
      List<Clue> clues = new ArrayList<>();
      for (Entry entry : grid.standardEntries()) {
        if (entry.direction() == direction) {
          StringJoiner text = new StringJoiner(" ");
          random
              .ints(1 + random.nextInt(2 * words), 0, WORDS.size())
              .forEach(i -> text.add(WORDS.get(i)));
          clues.add(entry.clue(Text.of(text.toString())));
        }
      }
      lists.add(ClueList.of(direction, clues));
    }
    Metadata frame =
        Metadata.builder()
            .title("Side " + side)
            .author("Anonymous")
            .copyright("© puzzlekit")
            .build();
    return Crossword.builder(grid).clueLists(lists).metadata(frame).build();
  }

  static Crossword small(Text clue) {
    return Crossword.builder(Grid.of("JQX", "Z#V", "KWY")).clue(Direction.ACROSS, 1, clue).build();
  }

  static Crossword small() {
    return small(Text.of("one"));
  }

  static Crossword smallWith(int x, int y, UnaryOperator<Cell> change) {
    return small().toBuilder().grid(small().grid().with(x, y, change)).build();
  }

  /** Diagonal stripes, so that a line has about a tenth as many blocks as cells. */
  static Nonogram stripes(int width, int height) {
    return Nonogram.builder(Picture.of(width, height, (x, y) -> (x + y) / 5 % 2)).build();
  }

  /** Its margins are two cells wide and two high. */
  static Nonogram colored() {
    return Nonogram.builder(Picture.of("112", "...", "2.."))
        .palette(Palette.of(Swatch.WHITE, List.of(Swatch.of(RED), Swatch.of(YELLOW))))
        .build();
  }
}
