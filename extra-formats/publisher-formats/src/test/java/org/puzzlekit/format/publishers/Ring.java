package org.puzzlekit.format.publishers;

import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;

/** The crossword that every sample holds. */
final class Ring {
  static final Crossword PUZZLE =
      Crossword.builder(Grid.of("CART", "A##O", "SLAY"))
          .across(1, "Wagon")
          .across(3, "Kill")
          .down(1, "French case")
          .down(2, "Plaything")
          .build();

  private Ring() {}

  static Crossword bare(Crossword puzzle) {
    return puzzle.withMetadata(Metadata.EMPTY);
  }

  static Clue across(Crossword puzzle, int number) {
    return puzzle.clue(Direction.ACROSS, number).orElseThrow();
  }
}
