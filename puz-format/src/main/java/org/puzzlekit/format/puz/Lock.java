package org.puzzlekit.format.puz;

import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Option;
import org.puzzlekit.api.Transform;
import org.puzzlekit.api.TransformContext;
import org.puzzlekit.api.TransformInfo;
import org.puzzlekit.format.puz.content.BoardValues;
import org.puzzlekit.format.puz.content.PuzExtras;
import org.puzzlekit.format.puz.file.Scrambler;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;

/** Scrambles a crossword's solution with a key, as Across Lite does. */
public final class Lock implements Transform {
  static final String KEY_SYNTAX = "[0-9]{4}";

  // Other programs refuse to unlock fewer.
  private static final int MIN_LETTERS = 12;
  private static final Option KEY =
      Option.matching("key", "a key of four digits, usually from 1000 to 9999", "NNNN", KEY_SYNTAX)
          .required();
  private static final TransformInfo INFO =
      TransformInfo.of("lock", "Scramble the solutions of crosswords with a key, as .puz files.")
          .withOptions(KEY)
          .withPreferredFormats(PuzExtras.FORMAT_ID)
          .withRequiredFeatures(CrosswordFeatures.LOCKED_SOLUTION);

  @Override
  public TransformInfo info() {
    return INFO;
  }

  @Override
  public Puzzle apply(Puzzle puzzle, TransformContext context) throws FormatException {
    if (!(puzzle instanceof Crossword crossword)) {
      return puzzle;
    }
    if (crossword.solution() != Crossword.Solution.PRESENT) {
      throw cannotLock(
          crossword.solution() == Crossword.Solution.LOCKED
              ? "it is locked already"
              : "it has no solution");
    }
    SolutionBoard board = new SolutionBoard(crossword, context);
    byte[] letters = board.letters();
    for (byte letter : letters) {
      if (letter < 'A' || letter > 'Z') {
        String found =
            letter == ' '
                ? "a cell without an answer"
                : letter == '?' ? "other characters" : "\"" + BoardValues.letter(letter) + "\"";
        throw cannotLock("only A to Z can be scrambled, and the grid has " + found);
      }
    }
    if (letters.length < MIN_LETTERS) {
      throw cannotLock("it has " + letters.length + " letters, and a lock needs " + MIN_LETTERS);
    }
    if (crossword.features().contains(CrosswordFeatures.ALTERNATIVES)) {
      context.loss(
          CrosswordFeatures.ALTERNATIVES.code(), "a locked solution has no alternative answers");
    }
    return board.locked(
        new Scrambler(letters.length).scramble(letters, Integer.parseInt(context.option(KEY))));
  }

  private static FormatException cannotLock(String reason) {
    return new FormatException("cannot-lock", "the crossword cannot be locked: " + reason, "");
  }
}
