package org.puzzlekit.api.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Position;

/** The ways in which a cell can be read, and which of them the answers use Across and Down. */
final class CellReadings {
  /** A cell as part of an entry. */
  record Spot(Position at, boolean down) {}

  private final Map<String, List<String>> partsByAnswer = new HashMap<>();
  private final Map<Spot, Set<String>> used = new HashMap<>();
  private final Set<Position> divided = new HashSet<>();

  /** The longest reading of a known cell that stands at this place in an answer; empty if none. */
  String longestAt(String answer, int at, Cell cell) {
    if (cell.answer().length() == 1 && cell.alternatives().isEmpty() && !cell.hasDownAnswer()) {
      return answer.regionMatches(true, at, cell.answer(), 0, 1) ? cell.answer() : "";
    }
    return Stream.of(
            List.of(cell.answer(), cell.answer(Direction.DOWN)), cell.alternatives(), parts(cell))
        .flatMap(options -> options.stream().limit(AnswerFiller.MAX_READINGS))
        .filter(option -> answer.regionMatches(true, at, option, 0, option.length()))
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }

  /** The parts of a rebus such as A/B, which may be the cell's readings. */
  private List<String> parts(Cell cell) {
    if (cell.answer().length() < 3 || !cell.alternatives().isEmpty() || cell.hasDownAnswer()) {
      return List.of();
    }
    return partsByAnswer.computeIfAbsent(
        cell.answer(),
        answer -> {
          List<String> parts = List.of(answer.split("[/|]", AnswerFiller.MAX_READINGS));
          return parts.size() > 1 && !parts.contains("") ? parts : List.of();
        });
  }

  /**
   * Notes a reading that an answer uses. If it is a part of a rebus, the cell comes back divided.
   */
  Cell use(String reading, Spot spot, Cell cell) {
    List<String> parts = parts(cell);
    Cell result = cell;
    if (parts.contains(reading)) {
      result = cell.withAnswer(parts.get(0)).withAlternatives(parts.subList(1, parts.size()));
      divided.add(spot.at);
    }
    if (!result.alternatives().isEmpty() && !result.hasDownAnswer()) {
      used.computeIfAbsent(spot, unused -> new LinkedHashSet<>()).add(reading);
    }
    return result;
  }

  /** The cell with one more alternative, if that is news. */
  Cell add(String letter, Spot spot, Cell cell) {
    if (cell.alternatives().size() >= AnswerFiller.MAX_READINGS
        || cell.answer().isEmpty()
        || letter.equalsIgnoreCase(cell.answer())
        || cell.alternatives().contains(letter)) {
      return cell;
    }
    used.computeIfAbsent(spot, unused -> new LinkedHashSet<>(List.of(cell.answer()))).add(letter);
    return cell.withAlternatives(
        Stream.concat(cell.alternatives().stream(), Stream.of(letter)).toList());
  }

  /** Gives each direction a reading that its answers use. */
  Cell settle(Position at, Cell cell) {
    Set<String> across = used.getOrDefault(new Spot(at, false), Set.of());
    Set<String> down = used.getOrDefault(new Spot(at, true), Set.of());
    if (across.isEmpty() && down.isEmpty()) {
      return cell;
    }
    String answer = choose(cell.answer(), across.isEmpty() ? down : across);
    String downAnswer = choose(answer, down);
    List<String> others = new ArrayList<>(cell.alternatives());
    others.add(0, cell.answer());
    others.remove(answer);
    if (divided.contains(at) && across.size() == 1 && down.size() == 1) {
      others.remove(downAnswer);
    }
    return cell.withAnswer(answer).withDownAnswer(downAnswer).withAlternatives(others);
  }

  private static String choose(String preferred, Set<String> used) {
    return used.isEmpty() || used.contains(preferred) ? preferred : used.iterator().next();
  }
}
