package org.puzzlekit.format.xd.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** Compares the answers on clue lines with the grid, and learns from them what it leaves open. */
public final class Answers {
  public static final Pattern BETWEEN_READINGS = Pattern.compile("[/|]");
  // Real cells have two or three; the bound keeps the comparison linear.
  public static final int MAX_READINGS = 32;

  private final Grid drawn;
  private final List<Cell> cells;
  private final int width;
  private final String splitCharacter;
  private final Map<String, List<String>> readings = new HashMap<>();

  /** For each cell with several readings, those that the answers use, in order. */
  private final Map<Spot, Set<String>> used = new HashMap<>();

  private final Set<Integer> slashed = new HashSet<>();

  /** A cell as part of an entry. */
  private record Spot(int index, Direction direction) {}

  public Answers(Grid grid, String splitCharacter) {
    this.drawn = grid;
    this.cells = new ArrayList<>(grid.cells());
    this.width = grid.width();
    this.splitCharacter = splitCharacter;
  }

  public Grid grid() {
    if (used.isEmpty() && cells.equals(drawn.cells())) {
      return drawn;
    }
    List<Cell> settled = new ArrayList<>(cells);
    used.keySet().forEach(spot -> settled.set(spot.index, settle(spot.index)));
    return Grid.of(width, cells.size() / width, settled);
  }

  /** Gives each direction a reading that its answers use. */
  private Cell settle(int index) {
    Set<String> across = used.getOrDefault(new Spot(index, Direction.ACROSS), Set.of());
    Set<String> down = used.getOrDefault(new Spot(index, Direction.DOWN), Set.of());
    Cell cell = cells.get(index);
    String answer = choose(cell.answer(), across.isEmpty() ? down : across);
    String downAnswer = choose(answer, down);
    List<String> others = new ArrayList<>(cell.alternatives());
    others.add(0, cell.answer());
    others.remove(answer);
    if (slashed.contains(index) && across.size() == 1 && down.size() == 1) {
      others.remove(downAnswer);
    }
    return cell.withAnswer(answer).withDownAnswer(downAnswer).withAlternatives(others);
  }

  private static String choose(String preferred, Set<String> used) {
    return used.isEmpty() || used.contains(preferred) ? preferred : used.iterator().next();
  }

  public boolean fits(String answer, List<Entry> entries) {
    return isLetterForLetter(answer, entries) || !spell(answer, spots(entries)).isEmpty();
  }

  /** Nearly every answer only repeats the grid, and then there is nothing to find out. */
  private boolean isLetterForLetter(String answer, List<Entry> entries) {
    List<Position> places = entries.get(0).cells();
    boolean same =
        entries.size() == 1
            && answer.length() == places.size()
            && (splitCharacter.isEmpty() || !answer.contains(splitCharacter));
    for (int i = 0; same && i < answer.length(); i++) {
      Position at = places.get(i);
      Cell cell = cells.get(at.y() * width + at.x());
      same =
          cell.answer().length() == 1
              && cell.answer().charAt(0) == answer.charAt(i)
              && answer.charAt(i) != '*'
              && cell.alternatives().isEmpty();
    }
    return same;
  }

  /** Whether an answer that fits has more than the cells' letters, such as word breaks. */
  public boolean hasBreaks(String answer, List<Entry> entries) {
    return !isLetterForLetter(answer, entries)
        && !answer.equalsIgnoreCase(String.join("", spell(answer, spots(entries))));
  }

  /**
   * Fills unknown cells, and divides a rebus A/B of which the answer has one part. An answer that
   * does not fit adds its letters as alternatives.
   *
   * @return false if it does not even have a letter for each cell
   */
  public boolean learn(String answer, List<Entry> entries) {
    if (isLetterForLetter(answer, entries)) {
      return true;
    }
    List<Spot> spots = spots(entries);
    List<String> spelt = spell(answer, spots);
    if (spelt.isEmpty()) {
      return addAlternative(unsplit(answer).codePoints().toArray(), spots);
    }
    for (int i = 0; i < spelt.size(); i++) {
      int index = spots.get(i).index;
      Cell cell = cells.get(index);
      String piece = spelt.get(i);
      if (isWild(cell) && !"?.*".contains(piece)) {
        cells.set(index, cell.withAnswer(piece));
      } else if (readings(cell).contains(piece)) {
        List<String> all = readings(cell);
        cells.set(index, cell.withAnswer(all.get(0)).withAlternatives(all.subList(1, all.size())));
        slashed.add(index);
      }
      if (!cells.get(index).alternatives().isEmpty()) {
        used.computeIfAbsent(spots.get(i), unused -> new LinkedHashSet<>()).add(piece);
      }
    }
    return true;
  }

  private boolean addAlternative(int[] letters, List<Spot> spots) {
    for (int i = 0; i < letters.length && letters.length == spots.size(); i++) {
      Cell cell = cells.get(spots.get(i).index);
      String letter = Character.toString(letters[i]);
      if (cell.alternatives().size() < MAX_READINGS
          && !cell.answer().isEmpty()
          && !letter.equalsIgnoreCase(cell.answer())
          && !cell.alternatives().contains(letter)) {
        used.computeIfAbsent(spots.get(i), unused -> new LinkedHashSet<>(List.of(cell.answer())))
            .add(letter);
        cells.set(
            spots.get(i).index,
            cell.withAlternatives(
                Stream.concat(cell.alternatives().stream(), Stream.of(letter)).toList()));
      }
    }
    return letters.length == spots.size();
  }

  public String unsplit(String answer) {
    return answer.replace(splitCharacter, "");
  }

  public static boolean hasCapital(int c) {
    return Character.toUpperCase(c) != c && Character.toLowerCase(Character.toUpperCase(c)) == c;
  }

  public static String lettersOf(String answer) {
    StringBuilder letters = new StringBuilder();
    answer.codePoints().filter(Character::isLetterOrDigit).forEach(letters::appendCodePoint);
    return letters.toString();
  }

  /** The part of the answer in each cell; empty if it does not fit. */
  private List<String> spell(String answer, List<Spot> spots) {
    List<String> spelt = spellExactly(unsplit(answer), spots);
    return spelt.isEmpty() ? spellExactly(lettersOf(answer), spots) : spelt;
  }

  private List<String> spellExactly(String answer, List<Spot> spots) {
    List<String> pieces = new ArrayList<>();
    int at = 0;
    for (Spot spot : spots) {
      String piece = at < answer.length() ? pieceAt(answer, at, cells.get(spot.index)) : "";
      if (piece.isEmpty()) {
        return List.of();
      }
      pieces.add(piece);
      at += piece.length();
    }
    return at == answer.length() ? pieces : List.of();
  }

  private String pieceAt(String answer, int at, Cell cell) {
    if (isWild(cell)) {
      return Character.toString(answer.codePointAt(at));
    }
    if (cell.answer().length() == 1 && cell.alternatives().isEmpty()) {
      return answer.regionMatches(true, at, cell.answer(), 0, 1) ? cell.answer() : "";
    }
    return Stream.of(List.of(cell.answer()), cell.alternatives(), readings(cell))
        .flatMap(options -> options.stream().limit(MAX_READINGS))
        .filter(option -> answer.regionMatches(true, at, option, 0, option.length()))
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }

  private static boolean isWild(Cell cell) {
    return cell.answer().isEmpty() || (cell.answer().equals("*") && cell.alternatives().isEmpty());
  }

  private List<String> readings(Cell cell) {
    if (cell.answer().length() < 3 || !cell.alternatives().isEmpty()) {
      return List.of();
    }
    return readings.computeIfAbsent(
        cell.answer(),
        value -> {
          List<String> parts = List.of(BETWEEN_READINGS.split(value, MAX_READINGS));
          return parts.size() > 1 && !parts.contains("") ? parts : List.of();
        });
  }

  private List<Spot> spots(List<Entry> entries) {
    List<Spot> spots = new ArrayList<>();
    for (Entry entry : entries) {
      entry.cells().forEach(at -> spots.add(new Spot(at.y() * width + at.x(), entry.direction())));
    }
    return spots;
  }
}
