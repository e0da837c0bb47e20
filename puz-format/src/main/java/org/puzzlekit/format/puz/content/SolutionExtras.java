package org.puzzlekit.format.puz.content;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.format.puz.file.PuzLayout;
import org.puzzlekit.model.crossword.Crossword;

/**
 * What the model does not show of the solution.
 *
 * @param state what the file's solution was; the rest applies only while the puzzle's is the same
 * @param unusualBytes board bytes that are not the usual ones, which for a locked file is all
 *     letters
 * @param hiddenRebuses the rebus table of a locked or withheld solution, by cell index
 */
public record SolutionExtras(
    Crossword.Solution state,
    List<BoardValues.UnusualByte> unusualBytes,
    Map<Integer, String> hiddenRebuses) {
  public static SolutionExtras of(
      Crossword.Solution state,
      byte[] board,
      @Nullable String[] answers,
      Map<Integer, String> rebuses,
      boolean diagramless) {
    return new SolutionExtras(
        state,
        BoardValues.unusualBytes(
            board, answers, BoardValues.blockFor(diagramless), BoardValues.blankAnswerFor(state)),
        state == Crossword.Solution.PRESENT ? Map.of() : rebuses);
  }

  /** The answers that a board and a rebus table give; all empty unless the solution is present. */
  public static @Nullable String[] answers(
      Crossword.Solution state, byte[] board, Map<Integer, String> rebuses) {
    boolean present = state == Crossword.Solution.PRESENT;
    @Nullable String[] answers = new String[board.length];
    for (int i = 0; i < board.length; i++) {
      answers[i] = PuzLayout.isBlock(board[i]) ? null : present ? BoardValues.letter(board[i]) : "";
    }
    if (present) {
      rebuses.forEach((cell, value) -> answers[cell] = answers[cell] == null ? null : value);
    }
    return answers;
  }

  public byte[] board(@Nullable String[] answers, boolean diagramless) {
    return BoardValues.encode(
        answers,
        BoardValues.blockFor(diagramless),
        BoardValues.blankAnswerFor(state),
        unusualBytes);
  }

  public Map<Integer, String> rebuses(@Nullable String[] answers) {
    return state == Crossword.Solution.PRESENT
        ? BoardValues.longValues(answers, BoardValues.blankAnswerFor(state))
        : hiddenRebuses;
  }
}
