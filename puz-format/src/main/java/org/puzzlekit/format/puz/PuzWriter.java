package org.puzzlekit.format.puz;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;

/** Turns a crossword into a {@link PuzFile}, following its {@link PuzDetails} where they apply. */
final class PuzWriter {
  private final Crossword puzzle;
  private final Context context;
  private final PuzDetails details;
  private final PuzFile file = new PuzFile();

  private PuzWriter(Crossword puzzle, Context context) {
    this.puzzle = puzzle;
    this.context = context;
    this.details = PuzDetails.of(puzzle);
  }

  static PuzFile write(Crossword puzzle, Context context) throws FormatException {
    checkSize(puzzle);
    return new PuzWriter(puzzle, context).write();
  }

  static void checkSize(Crossword puzzle) throws FormatException {
    if (Math.max(puzzle.width(), puzzle.height()) > Layout.MAX_SIDE) {
      throw FormatException.refused(
          "puz holds 255 cells a side, not "
              + puzzle.width()
              + "x"
              + puzzle.height()
              + "; use ipuz");
    }
  }

  /** Whether a board has nothing but blocks, blanks and one of the placeholders X, - and ?. */
  static boolean looksWithheld(byte[] solution, Map<Integer, String> rebuses) {
    byte placeholder = 0;
    for (byte value : solution) {
      if (!Board.letter(value).isEmpty()) {
        // A question mark is also the stand-in for a letter in the rebus table.
        boolean blank = value == 'X' || value == '-' || (value == '?' && rebuses.isEmpty());
        if (!blank || (placeholder != 0 && placeholder != value)) {
          return false;
        }
        placeholder = value;
      }
    }
    return true;
  }

  /** The answers as a board holds them; solving programs accept capitals only. */
  static @Nullable String[] answers(Crossword puzzle, Context context) {
    @Nullable String[] answers = Board.values(puzzle.grid(), Cell::answer);
    if (puzzle.attachment(PuzDetails.class).isPresent()) {
      return answers;
    }
    boolean anyLowerCase = false;
    for (String answer : answers) {
      if (answer != null) {
        if (!answer.equals(answer.toLowerCase(Locale.ROOT))) {
          return answers;
        }
        anyLowerCase |= !answer.equals(answer.toUpperCase(Locale.ROOT));
      }
    }
    if (anyLowerCase) {
      context.loss("answers", "the lower-case answers are written in capitals");
    }
    return Board.values(puzzle.grid(), cell -> cell.answer().toUpperCase(Locale.ROOT));
  }

  private PuzFile write() throws FormatException {
    if (puzzle.solution() == Crossword.Solution.LOCKED && !details.holdsLockedSolution()) {
      context.loss("locked-solution", "the scrambled solution does not belong to this grid");
    }
    boolean diagramless = puzzle.isDiagramless();
    @Nullable String[] answers = answers(puzzle, context);
    @Nullable String[] guesses = Board.values(puzzle.grid(), Cell::guess);
    file.solution = details.solution.board(answers, diagramless);
    file.state =
        Board.encode(guesses, Board.blockFor(diagramless), Board.NO_GUESS, details.stateOddities);
    Map<Integer, String> rebuses = details.solution.rebuses(answers);
    if (puzzle.solution() == Crossword.Solution.PRESENT && looksWithheld(file.solution, rebuses)) {
      throw FormatException.refused(
          "in puz a solution of nothing but X, - or ? means that it is withheld; use ipuz");
    }
    Map<Integer, String> longGuesses =
        puzzle.features().contains(CrosswordFeatures.PROGRESS)
            ? Board.longValues(guesses, Board.NO_GUESS)
            : Map.of();

    TextWriter strings = new TextWriter(puzzle, details, context);
    strings.chooseVersion(rebuses.values(), longGuesses.values());
    if (strings.isUtf8() && !details.keepsLegacyBoards) {
      rebuses = Board.moveBeyondAscii(file.solution, answers, rebuses);
      longGuesses = Board.moveBeyondAscii(file.state, guesses, longGuesses);
    }
    if (strings.isUtf8() && rebuses.values().stream().anyMatch(answer -> answer.charAt(0) > 0x7F)) {
      context.note(
          "dialect",
          "letters beyond ASCII are only in the rebus table; programs that ignore it or do not read it as UTF-8, such as puzjs, will miss those answers",
          "");
    }
    strings.writeInto(file);
    file.sections.addAll(
        new SectionWriter(puzzle, details, context, strings)
            .write(answers, rebuses, guesses, longGuesses));
    if (file.clueCount() > Layout.MAX_SHORT) {
      throw FormatException.refused("puz holds 65535 clues, not " + file.clueCount());
    }
    int type = file.header.getShort(Layout.TYPE) & ~Layout.DIAGRAMLESS_BIT;
    file.header =
        file.header
            .withShort(Layout.CLUE_COUNT, file.clueCount())
            .withShort(Layout.TYPE, diagramless ? type | Layout.DIAGRAMLESS_BIT : type);
    file.preamble = details.preamble;
    file.trailer = details.trailer;
    file.unterminated = details.unterminated;
    return file;
  }
}
