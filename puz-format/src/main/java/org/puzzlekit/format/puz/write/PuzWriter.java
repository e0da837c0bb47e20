package org.puzzlekit.format.puz.write;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.format.puz.content.BoardValues;
import org.puzzlekit.format.puz.content.PuzExtras;
import org.puzzlekit.format.puz.file.PuzFile;
import org.puzzlekit.format.puz.file.PuzLayout;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;

/** Turns a crossword into a {@link PuzFile}, following its {@link PuzExtras} where they apply. */
public final class PuzWriter {
  private final Crossword puzzle;
  private final Context context;
  private final PuzExtras extras;
  private final PuzFile file = new PuzFile();

  public PuzWriter(Crossword puzzle, Context context) {
    this.puzzle = puzzle;
    this.context = context;
    this.extras = PuzExtras.of(puzzle);
  }

  public static void checkSize(Crossword puzzle) throws FormatException {
    if (Math.max(puzzle.width(), puzzle.height()) > PuzLayout.MAX_SIDE) {
      String size = puzzle.width() + "x" + puzzle.height();
      throw FormatException.refused("puz holds 255 cells a side, not " + size + "; use ipuz");
    }
  }

  /** The answers as a board holds them; solving programs accept capitals only. */
  public static @Nullable String[] answers(Crossword puzzle, Context context) {
    @Nullable String[] answers = BoardValues.values(puzzle.grid(), Cell::answer);
    if (puzzle.attachment(PuzExtras.class).isPresent()
        || Arrays.stream(answers)
            .anyMatch(
                answer -> answer != null && !answer.equals(answer.toLowerCase(Locale.ROOT)))) {
      return answers;
    } else if (puzzle.grid().cells().stream()
        .anyMatch(cell -> !cell.answer().equals(cell.answer().toUpperCase(Locale.ROOT)))) {
      context.loss("answers", "the lower-case answers are written in capitals");
    }
    return BoardValues.values(puzzle.grid(), cell -> cell.answer().toUpperCase(Locale.ROOT));
  }

  public PuzFile write() throws FormatException {
    checkSize(puzzle);
    if (puzzle.solution() == Crossword.Solution.LOCKED && !extras.holdsLockedSolution()) {
      context.loss("locked-solution", "the scrambled solution does not belong to this grid");
    }
    boolean diagramless = puzzle.isDiagramless();
    @Nullable String[] answers = answers(puzzle, context);
    @Nullable String[] guesses = BoardValues.values(puzzle.grid(), Cell::guess);
    file.solution = extras.solution.board(answers, diagramless);
    file.state =
        BoardValues.encode(
            guesses,
            BoardValues.blockFor(diagramless),
            BoardValues.NO_GUESS,
            extras.unusualStateBytes);
    Map<Integer, String> rebuses = extras.solution.rebuses(answers);
    if (puzzle.solution() == Crossword.Solution.PRESENT
        && BoardValues.looksWithheld(file.solution, rebuses)) {
      throw FormatException.refused(
          "in puz a solution of nothing but X, - or ? means that it is withheld; use ipuz");
    }
    Map<Integer, String> longGuesses =
        puzzle.features().contains(CrosswordFeatures.PROGRESS)
            ? BoardValues.longValues(guesses, BoardValues.NO_GUESS)
            : Map.of();

    TextWriter strings = new TextWriter(puzzle, extras, context);
    strings.chooseVersion(rebuses.values(), longGuesses.values());
    if (strings.isUtf8() && !extras.keepsLegacyBoards) {
      rebuses = BoardValues.moveBeyondAscii(file.solution, answers, rebuses);
      longGuesses = BoardValues.moveBeyondAscii(file.state, guesses, longGuesses);
    }
    if (strings.isUtf8() && rebuses.values().stream().anyMatch(answer -> answer.charAt(0) > 0x7F)) {
      context.note(
          "dialect",
          "letters beyond ASCII are only in the rebus table; programs that ignore it or do not read it as UTF-8, such as puzjs, will miss those answers",
          "");
    }
    strings.writeInto(file);
    file.sections.addAll(
        new SectionWriter(puzzle, extras, context, strings)
            .write(answers, rebuses, guesses, longGuesses));
    if (file.clueCount() > PuzLayout.MAX_SHORT) {
      throw FormatException.refused("puz holds 65535 clues, not " + file.clueCount());
    }
    int type = file.header.getShort(PuzLayout.TYPE) & ~PuzLayout.DIAGRAMLESS_BIT;
    file.header =
        file.header
            .withShort(PuzLayout.CLUE_COUNT, file.clueCount())
            .withShort(PuzLayout.TYPE, diagramless ? type | PuzLayout.DIAGRAMLESS_BIT : type);
    file.preamble = extras.preamble;
    file.trailer = extras.trailer;
    file.unterminated = extras.unterminated;
    return file;
  }
}
