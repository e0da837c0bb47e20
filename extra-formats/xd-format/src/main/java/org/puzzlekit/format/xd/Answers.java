package org.puzzlekit.format.xd;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

/** Compares the answers on clue lines with the grid, and learns from them what it leaves open. */
final class Answers {
  private static final Pattern BETWEEN_READINGS = Pattern.compile("[/|]");
  // Real cells have two or three; the bound keeps the comparison linear.
  static final int MAX_READINGS = 32;

  private final List<Cell> cells;
  private final int width;
  private final String splitCharacter;
  private final Map<String, List<String>> readings = new HashMap<>();

  Answers(Grid grid, String splitCharacter) {
    this.cells = new ArrayList<>(grid.cells());
    this.width = grid.width();
    this.splitCharacter = splitCharacter;
  }

  Grid grid() {
    return Grid.of(width, cells.size() / width, cells);
  }

  boolean fits(String answer, Entry entry) {
    return !spell(answer, entry).isEmpty();
  }

  /** Fills unknown cells, and reads a rebus A/B as alternatives where the answer has only one. */
  void learn(String answer, Entry entry) {
    List<String> spelt = spell(answer, entry);
    for (int i = 0; i < spelt.size(); i++) {
      int index = index(entry, i);
      Cell cell = cells.get(index);
      String piece = spelt.get(i);
      if (isWild(cell) && !"?.*".contains(piece)) {
        cells.set(index, cell.withAnswer(piece));
      } else if (readings(cell).contains(piece)) {
        List<String> all = readings(cell);
        cells.set(index, cell.withAnswer(all.get(0)).withAlternatives(all.subList(1, all.size())));
      }
    }
  }

  /** Adds the letters in which a further answer differs; false if it has not one for each cell. */
  boolean addAlternative(String answer, Entry entry) {
    if (fits(answer, entry)) {
      learn(answer, entry);
      return true;
    }
    int[] letters = unsplit(answer).codePoints().toArray();
    if (letters.length != entry.cells().size()) {
      return false;
    }
    for (int i = 0; i < letters.length; i++) {
      Cell cell = cells.get(index(entry, i));
      String letter = Character.toString(letters[i]);
      if (cell.alternatives().size() < MAX_READINGS
          && !letter.equalsIgnoreCase(cell.answer())
          && !cell.alternatives().contains(letter)) {
        cells.set(
            index(entry, i),
            cell.withAlternatives(
                Stream.concat(cell.alternatives().stream(), Stream.of(letter)).toList()));
      }
    }
    return true;
  }

  String unsplit(String answer) {
    return answer.replace(splitCharacter, "");
  }

  /** The part of the answer in each cell; empty if it does not fit. */
  private List<String> spell(String answer, Entry entry) {
    List<String> spelt = spellExactly(unsplit(answer), entry);
    if (!spelt.isEmpty()) {
      return spelt;
    }
    StringBuilder letters = new StringBuilder();
    answer.codePoints().filter(Character::isLetterOrDigit).forEach(letters::appendCodePoint);
    return spellExactly(letters.toString(), entry);
  }

  private List<String> spellExactly(String answer, Entry entry) {
    List<String> pieces = new ArrayList<>();
    int at = 0;
    for (int i = 0; i < entry.cells().size(); i++) {
      String piece = at < answer.length() ? pieceAt(answer, at, cells.get(index(entry, i))) : "";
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

  private int index(Entry entry, int i) {
    Position position = entry.cells().get(i);
    return position.y() * width + position.x();
  }
}
