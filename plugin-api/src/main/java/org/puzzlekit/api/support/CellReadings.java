package org.puzzlekit.api.support;

import com.google.common.collect.Sets;
import java.util.Comparator;
import java.util.HashMap;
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

  /** The longest reading of a known cell that stands at this place in an answer; empty if none. */
  String longestAt(String answer, int at, Cell cell) {
    if (cell.answer().length() == 1 && cell.alternatives().isEmpty() && !cell.hasDownAnswer()) {
      return answer.regionMatches(true, at, cell.answer(), 0, 1) ? cell.answer() : "";
    }
    List<String> whole =
        List.of(cell.answer(), cell.answer(Direction.DOWN), String.join("", parts(cell)));
    return Stream.of(whole, cell.alternatives(), parts(cell))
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
   * Notes a reading that an answer uses. Of a rebus AC/DC, the spelling ACDC is the whole, and
   * AC/DC leaves the choice open.
   */
  void use(String reading, Spot spot, Cell cell) {
    List<String> parts = parts(cell);
    boolean hasAlternatives = !cell.alternatives().isEmpty() && !cell.hasDownAnswer();
    if (hasAlternatives || (!parts.isEmpty() && !reading.equals(cell.answer()))) {
      used.computeIfAbsent(spot, unused -> new LinkedHashSet<>())
          .add(reading.equals(String.join("", parts)) ? cell.answer() : reading);
    }
  }

  /** The cell with the parts of its rebus as alternatives, if the answers use only parts. */
  private Cell divided(Position at, Cell cell) {
    Set<String> all = Sets.union(usedAt(at, false), usedAt(at, true));
    List<String> parts = parts(cell);
    return all.isEmpty() || !parts.containsAll(all)
        ? cell
        : cell.withAnswer(parts.get(0)).withAlternatives(parts.subList(1, parts.size()));
  }

  private Set<String> usedAt(Position at, boolean down) {
    return used.getOrDefault(new Spot(at, down), Set.of());
  }

  /** The cell with one more alternative, if that is news. */
  Cell add(String letter, Spot spot, Cell drawn) {
    Cell cell = divided(spot.at, drawn);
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
  Cell settle(Position at, Cell drawn) {
    Set<String> across = usedAt(at, false);
    Set<String> down = usedAt(at, true);
    if (across.isEmpty() && down.isEmpty()) {
      return drawn;
    }
    Cell cell = divided(at, drawn);
    String answer = choose(cell.answer(), across.isEmpty() ? down : across);
    String downAnswer = choose(answer, down);
    Set<String> others = new LinkedHashSet<>(List.of(cell.answer()));
    Stream.of(cell.alternatives(), across, down).forEach(others::addAll);
    others.remove(answer);
    if (drawn.alternatives().isEmpty() && across.size() == 1 && down.size() == 1) {
      others.remove(downAnswer);
    }
    return cell.withAnswer(answer).withDownAnswer(downAnswer).withAlternatives(List.copyOf(others));
  }

  private static String choose(String preferred, Set<String> used) {
    return used.isEmpty() || used.contains(preferred) ? preferred : used.iterator().next();
  }
}
