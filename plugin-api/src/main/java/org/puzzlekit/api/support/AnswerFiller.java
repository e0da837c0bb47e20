package org.puzzlekit.api.support;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.support.CellReadings.Spot;
import org.puzzlekit.model.Unicode;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/**
 * Compares the answers that a file gives beside its clues with the grid, and learns from them what
 * the grid leaves open. An answer is taken as it is written, with any spaces and punctuation, and
 * comes with the cells of each entry that it runs through. Not thread-safe.
 */
public final class AnswerFiller {
  /** The most readings of one cell that are compared. Real cells have two or three. */
  public static final int MAX_READINGS = 32;

  private static final String PLACEHOLDERS = "?.*_";
  private static final Pattern CHARACTER = Pattern.compile("(?s).\\p{M}*+");
  private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{Nd}\\p{M}]");

  final Grid grid;
  private final String wildcard;
  private final Context context;
  private final Map<Position, Cell> changed = new HashMap<>();
  private final CellReadings readings = new CellReadings();

  /** Starts from the answers that the grid has, which always stay. */
  public AnswerFiller(Grid grid, Context context) {
    this(grid, "", context);
  }

  /** For a format in which a cell with this answer, such as {@code *}, is unknown too. */
  public AnswerFiller(Grid grid, String wildcard, Context context) {
    this.grid = grid;
    this.wildcard = wildcard;
    this.context = context;
  }

  /**
   * The answer as the cells spell it, and so without its word breaks; empty if it does not fit. An
   * unknown cell takes any one character with its accents or vowel signs. A hyphen there comes back
   * as {@code ?}.
   */
  public String spell(String answer, List<List<Position>> entries) {
    return repeatsGrid(answer, entries) ? answer : String.join("", pieces(answer, spots(entries)));
  }

  /**
   * Fills unknown cells from an answer. If a cell has two readings, as alternatives or as a rebus
   * such as A/B, and its Across and Down answers use one each, it gets an answer for each
   * direction. An answer of the wrong length is passed over; one that contradicts a letter draws a
   * warning.
   *
   * @return whether the grid now spells the answer
   */
  public boolean add(String answer, List<List<Position>> entries, String location) {
    String letters = Letters.of(answer);
    if (letters.isEmpty() || learn(answer, entries)) {
      return !letters.isEmpty();
    }
    List<Spot> spots = spots(entries);
    boolean known = spots.stream().noneMatch(spot -> grid.cell(spot.at()).answer().isEmpty());
    String inGrid = entries.stream().map(grid::answer).collect(Collectors.joining());
    if (known && letters.equalsIgnoreCase(Letters.of(inGrid))) {
      return true;
    }
    List<String> pieces =
        CHARACTER.matcher(withoutBreaks(answer)).results().map(MatchResult::group).toList();
    if (pieces.size() != spots.size()) {
      return false;
    }
    for (int i = 0; i < pieces.size(); i++) {
      Position at = spots.get(i).at();
      if (!accepts(cell(at), pieces.get(i))) {
        context.warning(
            "answer-mismatch",
            "the answer %s does not fit the %s at %s, which counts"
                .formatted(answer, cell(at).answer(), at),
            location);
        return false;
      }
    }
    for (int i = 0; i < pieces.size(); i++) {
      fill(spots.get(i).at(), pieces.get(i));
    }
    return !known;
  }

  /** An answer may spell out accents that the grid leaves off, or shorten a rebus. */
  private static boolean accepts(Cell cell, String letter) {
    return cell.answer().isEmpty()
        || cell.isRebus()
        || cell.hasDownAnswer()
        || !cell.alternatives().isEmpty()
        || Character.toUpperCase(Letters.baseOf(cell.answer()))
            == Character.toUpperCase(Letters.baseOf(letter));
  }

  /**
   * As {@link #add}, for one of several answers to a clue: a letter that differs from the grid's
   * becomes an alternative.
   *
   * @return false if the answer neither fits nor has one character for each cell
   */
  public boolean addAlternative(String answer, List<List<Position>> entries) {
    if (learn(answer, entries)) {
      return true;
    }
    List<Spot> spots = spots(entries);
    int[] letters = answer.codePoints().toArray();
    if (letters.length != spots.size()) {
      return false;
    }
    for (int i = 0; i < letters.length; i++) {
      Spot spot = spots.get(i);
      changed.put(spot.at(), readings.add(Character.toString(letters[i]), spot, cell(spot.at())));
    }
    return true;
  }

  private boolean learn(String answer, List<List<Position>> entries) {
    if (repeatsGrid(answer, entries)) {
      return true;
    }
    List<Spot> spots = spots(entries);
    List<String> pieces = pieces(answer, spots);
    for (int i = 0; i < pieces.size(); i++) {
      Spot spot = spots.get(i);
      fill(spot.at(), pieces.get(i));
      readings.use(pieces.get(i), spot, cell(spot.at()));
      // Only the cells in this map have their readings settled at the end.
      changed.put(spot.at(), cell(spot.at()));
    }
    return !pieces.isEmpty();
  }

  private void fill(Position at, String piece) {
    if (isUnknown(cell(at)) && !PLACEHOLDERS.contains(piece)) {
      changed.put(at, cell(at).withAnswer(Letters.upperCase(piece)));
    }
  }

  /** Nearly every answer only repeats the grid, and then there is nothing to find out. */
  private boolean repeatsGrid(String answer, List<List<Position>> entries) {
    List<Position> cells = entries.size() == 1 ? entries.get(0) : List.of();
    boolean same = !cells.isEmpty() && answer.length() == cells.size();
    for (int i = 0; same && i < answer.length(); i++) {
      Cell cell = cell(cells.get(i));
      String letter = cell.answer();
      same =
          letter.length() == 1
              && letter.charAt(0) == answer.charAt(i)
              && cell.alternatives().isEmpty();
    }
    return same;
  }

  /** The part of the answer in each cell; none if it does not fit. */
  private List<String> pieces(String answer, List<Spot> spots) {
    List<String> pieces = exactPieces(answer, spots);
    pieces = pieces.isEmpty() ? exactPieces(withoutBreaks(answer), spots) : pieces;
    // A grid may leave off the vowel signs that an answer has.
    return pieces.isEmpty() && spots.stream().noneMatch(spot -> isUnknown(cell(spot.at())))
        ? exactPieces(Letters.of(answer), spots)
        : pieces;
  }

  private List<String> exactPieces(String answer, List<Spot> spots) {
    List<String> pieces = piecesFrom(answer, 0, spots);
    return String.join("", pieces).length() == answer.length() ? pieces : List.of();
  }

  static String withoutBreaks(String answer) {
    return NO_LETTER.matcher(Unicode.normalize(answer, Normalizer.Form.NFC)).replaceAll("");
  }

  /** Where an entry's part of an answer ends, or -1 if it does not start here. */
  int endOf(List<Position> entry, String answer, int start) {
    List<String> pieces = piecesFrom(answer, start, spots(List.of(entry)));
    return pieces.isEmpty() ? -1 : start + String.join("", pieces).length();
  }

  private List<String> piecesFrom(String answer, int start, List<Spot> spots) {
    List<String> pieces = new ArrayList<>();
    int at = start;
    for (Spot spot : spots) {
      Cell cell = cell(spot.at());
      String piece =
          at == answer.length()
              ? ""
              : isUnknown(cell) ? characterAt(answer, at) : readings.longestAt(answer, at, cell);
      if (piece.isEmpty()) {
        return List.of();
      }
      pieces.add(piece);
      at += piece.length();
    }
    return pieces;
  }

  private static String characterAt(String answer, int at) {
    Matcher character = CHARACTER.matcher(answer).region(at, answer.length());
    return character.lookingAt() ? character.group().strip().replace('-', '?') : "";
  }

  private List<Spot> spots(List<List<Position>> entries) {
    List<Spot> spots = new ArrayList<>();
    for (List<Position> cells : entries) {
      for (int i = 0; i < cells.size(); i++) {
        Position at = cells.get(i);
        if (grid.cell(at).isOpen()) {
          int neighbour = i + 1 < cells.size() ? i + 1 : i - 1;
          spots.add(new Spot(at, neighbour >= 0 && cells.get(neighbour).x() == at.x()));
        }
      }
    }
    return spots;
  }

  private boolean isUnknown(Cell cell) {
    return cell.answer().isEmpty()
        || (cell.answer().equals(wildcard) && cell.alternatives().isEmpty());
  }

  private Cell cell(Position at) {
    return changed.isEmpty() ? grid.cell(at) : changed.getOrDefault(at, grid.cell(at));
  }

  /**
   * Links each clue whose answer goes on in entries that have a clue such as "See 1", or none. Call
   * it before {@link #add}.
   *
   * @param answerOf gives the answer that the file has beside a clue, or empty text
   */
  public List<ClueList> link(List<ClueList> lists, Function<Clue, String> answerOf) {
    AnswerLinker linker =
        new AnswerLinker(this, lists.stream().flatMap(list -> list.clues().stream()).toList());
    List<ClueList> linked = new ArrayList<>();
    for (ClueList list : lists) {
      List<Clue> clues = new ArrayList<>(list.clues());
      clues.replaceAll(
          clue ->
              clue.continuations().isEmpty()
                  ? clue.withContinuations(
                      linker.findRest(answerOf.apply(clue), clue.label(), clue.cells()))
                  : clue);
      linked.add(ClueList.of(list.direction(), list.heading(), clues));
    }
    return linked;
  }

  /** The grid with the answers so far. */
  public Grid grid() {
    if (changed.isEmpty()) {
      return grid;
    }
    List<Cell> cells = new ArrayList<>(grid.cells());
    changed.forEach(
        (at, cell) -> cells.set(at.y() * grid.width() + at.x(), readings.settle(at, cell)));
    return Grid.of(grid.width(), grid.height(), cells);
  }
}
