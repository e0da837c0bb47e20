package org.puzzlekit.format.puz;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.format.puz.content.PuzExtras;
import org.puzzlekit.format.puz.content.Rebuses;
import org.puzzlekit.format.puz.content.SolutionExtras;
import org.puzzlekit.format.puz.file.Checksums;
import org.puzzlekit.format.puz.file.PuzLayout;
import org.puzzlekit.format.puz.file.Scrambler;
import org.puzzlekit.format.puz.write.PuzWriter;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;

/** A crossword's solution as the file would hold it, which is what a lock works on. */
final class SolutionBoard {
  private final Crossword puzzle;
  private final PuzExtras extras;
  private final byte[] board;
  private final Map<Integer, String> rebuses;

  SolutionBoard(Crossword puzzle, Context context) throws FormatException {
    PuzWriter.checkSize(puzzle);
    this.puzzle = puzzle;
    extras = PuzExtras.of(puzzle);
    @Nullable String[] answers = PuzWriter.answers(puzzle, context);
    board = extras.solution.board(answers, puzzle.isDiagramless());
    // A table may also hold one-letter values, which the model cannot tell from plain cells.
    rebuses = new TreeMap<>(Rebuses.answers(extras.sections, board.length, fault -> {}));
    rebuses
        .entrySet()
        .removeIf(
            old -> answers[old.getKey()] != null && !old.getValue().equals(answers[old.getKey()]));
    rebuses.putAll(extras.solution.rebuses(answers));
  }

  byte[] letters() {
    return Scrambler.letters(board, puzzle.width());
  }

  boolean isScrambled() {
    return extras.holdsLockedSolution() && Scrambler.canScramble(letters());
  }

  int lockChecksum() {
    return extras.header.getShort(PuzLayout.LOCK_CHECKSUM);
  }

  Crossword locked(byte[] scrambled) {
    return with(scrambled, Crossword.Solution.LOCKED, PuzLayout.LOCKED, Checksums.of(letters()));
  }

  Crossword unlocked(byte[] letters) {
    return with(letters, Crossword.Solution.PRESENT, PuzLayout.PLAIN, 0);
  }

  private Crossword with(byte[] letters, Crossword.Solution state, int tag, int checksum) {
    byte[] changed = Scrambler.withLetters(board, puzzle.width(), letters);
    @Nullable String[] answers = SolutionExtras.answers(state, changed, rebuses);
    PuzExtras fresh = PuzExtras.of(puzzle);
    fresh.solution = SolutionExtras.of(state, changed, answers, rebuses, puzzle.isDiagramless());
    fresh.header =
        fresh
            .header
            .withShort(PuzLayout.SOLUTION_STATE, tag)
            .withShort(PuzLayout.LOCK_CHECKSUM, checksum);
    List<Cell> cells = new ArrayList<>(puzzle.grid().cells());
    for (int i = 0; i < answers.length; i++) {
      String answer = answers[i];
      if (answer != null) {
        cells.set(i, cells.get(i).withAnswer(answer).withAlternatives(List.of()));
      }
    }
    return puzzle.toBuilder()
        .grid(Grid.of(puzzle.width(), puzzle.height(), cells))
        .locked(state == Crossword.Solution.LOCKED)
        .attach(fresh)
        .build();
  }
}
