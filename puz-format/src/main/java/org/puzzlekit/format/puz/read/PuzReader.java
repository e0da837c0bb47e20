package org.puzzlekit.format.puz.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.ByteReader;
import org.puzzlekit.api.support.LoneCells;
import org.puzzlekit.api.text.Html;
import org.puzzlekit.api.text.Windows1252;
import org.puzzlekit.format.puz.content.BoardValues;
import org.puzzlekit.format.puz.content.CellFlags;
import org.puzzlekit.format.puz.content.ClueOrder;
import org.puzzlekit.format.puz.content.PuzExtras;
import org.puzzlekit.format.puz.content.PuzOptions;
import org.puzzlekit.format.puz.content.Rebuses;
import org.puzzlekit.format.puz.content.SolutionExtras;
import org.puzzlekit.format.puz.content.TimerSection;
import org.puzzlekit.format.puz.file.Checksums;
import org.puzzlekit.format.puz.file.PuzFile;
import org.puzzlekit.format.puz.file.PuzLayout;
import org.puzzlekit.format.puz.file.Scrambler;
import org.puzzlekit.format.puz.file.Section;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.model.crossword.Timer;

/** Turns a {@link PuzFile} into a crossword and the {@link PuzExtras} beside it. */
public final class PuzReader {
  private final PuzFile file;
  private final ReadContext context;
  private final PuzExtras extras = new PuzExtras();
  private final TextReader strings;
  private final int cellCount;

  public PuzReader(PuzFile file, ReadContext context) {
    this.file = file;
    this.context = context;
    this.strings = new TextReader(file, context);
    this.cellCount = file.header.width() * file.header.height();
  }

  public Crossword read() {
    extras.header = file.header;
    extras.preamble = file.preamble;
    extras.keepsLegacyBoards =
        file.header.isUtf8()
            && file.wideBoards == null
            && !(Windows1252.isAscii(file.solution) && Windows1252.isAscii(file.state));
    extras.trailer = file.trailer;
    extras.unterminated = file.unterminated;
    extras.sections = file.sections;
    extras.spellings = strings.spellings;
    Grid grid = grid();
    if (file.lacksStrings) {
      supplyMissingStrings(grid.standardEntries().size());
    }
    Timer timer = TimerSection.find(file.sections);
    if (timer == null && Section.find(file.sections, Section.TIMER) != null) {
      context.warning(
          "bad-value", "the timer is not two numbers and a comma", "section " + Section.TIMER);
    }
    return Crossword.builder(grid)
        .metadata(metadata())
        .clueLists(clues(grid))
        .locked(extras.solution.state() == Crossword.Solution.LOCKED)
        .diagramless(file.header.isDiagramless())
        .timer(timer)
        .attach(extras)
        .build();
  }

  private Grid grid() {
    Map<Integer, String> rebuses =
        new TreeMap<>(Rebuses.answers(file.sections, cellCount, this::reportRebusFault));
    Map<Integer, String> longGuesses = new TreeMap<>(Rebuses.guesses(file.sections, cellCount));
    int[] wide = file.wideBoards;
    byte[] solution = wide == null ? file.solution : narrow(wide, 0, rebuses);
    byte[] state = wide == null ? file.state : narrow(wide, cellCount, longGuesses);
    Crossword.Solution visibility = visibility(solution, rebuses);
    @Nullable String[] answers = SolutionExtras.answers(visibility, solution, rebuses);
    @Nullable String[] guesses = guesses(state, answers, longGuesses);
    boolean diagramless = file.header.isDiagramless();
    extras.solution = SolutionExtras.of(visibility, solution, answers, rebuses, diagramless);
    extras.unusualStateBytes =
        BoardValues.unusualBytes(
            state, guesses, BoardValues.blockFor(diagramless), BoardValues.NO_GUESS);
    checkBlocksAgree();

    byte[] flags = perCell(Section.FLAGS);
    perCell(Section.REBUS_GRID);
    Cell[] cells = new Cell[cellCount];
    for (int i = 0; i < cellCount; i++) {
      String answer = answers[i];
      String guess = guesses[i];
      Cell cell = answer == null ? Cell.BLOCK : Cell.of(answer);
      cell = guess == null || guess.isEmpty() ? cell : cell.withGuess(guess);
      cells[i] = i < flags.length && flags[i] != 0 ? CellFlags.apply(cell, flags[i]) : cell;
    }
    return Grid.of(file.header.width(), file.header.height(), Arrays.asList(cells))
        .withStandardLabels();
  }

  private void reportRebusFault(String message) {
    context.repair("bad-value", message, "section " + Section.REBUS_GRID);
  }

  /** One board of UTF-8 characters as the sound file would have it. */
  private byte[] narrow(int[] boards, int start, Map<Integer, String> longValues) {
    byte[] board = new byte[cellCount];
    for (int i = 0; i < cellCount; i++) {
      int value = Windows1252.encode(boards[start + i]);
      board[i] = (byte) (value < 0 ? '?' : value);
      if (value < 0) {
        longValues.put(i, Character.toString(boards[start + i]));
      }
    }
    return board;
  }

  private Crossword.Solution visibility(byte[] solution, Map<Integer, String> rebuses) {
    int state = file.header.getShort(PuzLayout.SOLUTION_STATE);
    if (state != PuzLayout.PLAIN && state != PuzLayout.NO_SOLUTION && state != PuzLayout.LOCKED) {
      context.note(
          "dialect",
          "the solution has the unknown state " + state,
          headerLocation(PuzLayout.SOLUTION_STATE));
    }
    if (extras.holdsLockedSolution()) {
      return Crossword.Solution.LOCKED;
    }
    if (state == PuzLayout.NO_SOLUTION) {
      // Some programs lock a solution and give it this state.
      int checksum = file.header.getShort(PuzLayout.LOCK_CHECKSUM);
      byte[] letters = Scrambler.letters(solution, file.header.width());
      return checksum != 0
              && checksum != Checksums.of(letters)
              && !BoardValues.looksWithheld(solution, rebuses)
          ? Crossword.Solution.LOCKED
          : Crossword.Solution.WITHHELD;
    }
    if (BoardValues.looksWithheld(solution, rebuses)) {
      context.note(
          "dialect",
          "the solution is all placeholders, so it counts as withheld",
          headerLocation(PuzLayout.HEADER_SIZE));
      return Crossword.Solution.WITHHELD;
    }
    return Crossword.Solution.PRESENT;
  }

  private @Nullable String[] guesses(
      byte[] state, @Nullable String[] answers, Map<Integer, String> longGuesses) {
    @Nullable String[] guesses = new String[cellCount];
    for (int i = 0; i < cellCount; i++) {
      if (answers[i] != null) {
        guesses[i] =
            i >= state.length || state[i] == BoardValues.NO_GUESS
                ? ""
                : BoardValues.letter(state[i]);
      }
    }
    longGuesses.forEach((cell, guess) -> guesses[cell] = answers[cell] == null ? null : guess);
    return guesses;
  }

  private void checkBlocksAgree() {
    for (BoardValues.UnusualByte unusual : extras.unusualStateBytes) {
      // In a diagramless puzzle the player is still looking for the blocks.
      if (!file.header.isDiagramless()
          && PuzLayout.isBlock(unusual.written()) != (unusual.value() == null)) {
        Position at =
            new Position(
                unusual.index() % file.header.width(), unusual.index() / file.header.width());
        context.repair(
            "board-mismatch",
            "the player's grid and the solution disagree about the block at " + at,
            headerLocation(PuzLayout.HEADER_SIZE + cellCount + unusual.index()));
        return;
      }
    }
  }

  private byte[] perCell(String name) {
    byte[] data = Section.find(file.sections, name);
    if (data != null && data.length != cellCount) {
      context.warning(
          "size-mismatch",
          "the section has " + data.length + " bytes for " + cellCount + " cells",
          "section " + name);
    }
    return data == null ? PuzFile.NONE : data;
  }

  /**
   * With the header's count useless, the last string is the notes only if the entries have theirs.
   */
  private void supplyMissingStrings(int entries) {
    if (file.strings.size() <= PuzFile.FIRST_CLUE + entries) {
      int missingCredits = Math.max(0, PuzFile.FIRST_CLUE - file.strings.size());
      file.strings.addAll(Collections.nCopies(missingCredits + 1, PuzFile.NONE));
    }
  }

  private Metadata metadata() {
    String title = strings.string(0, true);
    if (title.contains(" NOTE:") || title.contains(" Note:")) {
      context.note("dialect", "the title has a note in it, which stays there", "");
    }
    return Metadata.builder()
        .title(title)
        .author(strings.string(1, true))
        .copyright(strings.string(2, true))
        .set(Metadata.Field.NOTES, strings.string(file.strings.size() - 1, true))
        .build();
  }

  private List<ClueList> clues(Grid grid) {
    List<Entry> entries = grid.standardEntries();
    int count = file.clueCount();
    Set<Integer> lone =
        count > entries.size()
            ? LoneCells.placesAmongClues(grid, Direction.ACROSS, Direction.DOWN)
            : Set.of();
    if (!lone.isEmpty() && count == entries.size() + lone.size()) {
      takePlaceholders(lone);
    } else if (count != entries.size()) {
      context.repair(
          "clue-count",
          "the file has %s clues but the grid has %s entries, so clues may sit on the wrong ones"
              .formatted(count, entries.size()),
          headerLocation(PuzLayout.CLUE_COUNT));
    }
    extras.missingClues = Math.max(0, entries.size() - count);
    boolean html = context.option(PuzOptions.HTML).equals("parse");
    List<Text> texts = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      if (extras.placeholders.containsKey(i)) {
        continue;
      }
      String clue = strings.string(PuzFile.FIRST_CLUE + i, false);
      texts.add(
          html
              ? Html.parse(clue, tag -> context.loss("markup", "the tag " + tag + " is dropped"))
              : Text.of(clue));
    }
    return ClueOrder.assign(entries, texts);
  }

  private void takePlaceholders(Set<Integer> places) {
    extras.placeholders = new TreeMap<>();
    places.forEach(
        place -> extras.placeholders.put(place, strings.string(PuzFile.FIRST_CLUE + place, false)));
    String message = "the file has a clue for each run of one cell too; these were set aside";
    if (extras.hasWordsInPlaceholders()) {
      context.repair("clue-count", message, headerLocation(PuzLayout.CLUE_COUNT));
    } else {
      context.note("dialect", message, headerLocation(PuzLayout.CLUE_COUNT));
    }
  }

  private String headerLocation(int offset) {
    return ByteReader.location(file.preamble.length + offset);
  }
}
