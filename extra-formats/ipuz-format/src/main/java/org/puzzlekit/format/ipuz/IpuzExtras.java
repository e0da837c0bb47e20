package org.puzzlekit.format.ipuz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.puzzlekit.api.support.CrosswordExtras;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.toolkit.json.Json;

/** The JSON members that the reader had no use for, by where they stood. */
final class IpuzExtras extends CrosswordExtras {
  /**
   * Display settings, the writing program, and keys whose meaning the model has in another form.
   */
  private static final Set<String> TRIVIA =
      Set.of(
          "key origin",
          "key showenumerations",
          "key clueplacement",
          "key styles",
          "key volatile",
          "key charset",
          "key alphabet",
          "key fakeclues",
          "key fakecluegroups",
          "clue key number",
          "clue key numbers",
          "style key named");

  /** The objects that describe one cell. */
  enum Part {
    LAYOUT,
    STYLE,
    SOLUTION,
    SAVED
  }

  record CellKey(Position position, Part part) {}

  /** Finds a clue again after its text is edited; {@code occurrence} tells equal ones apart. */
  record ClueKey(String heading, String label, List<Position> start, int occurrence) {
    static ClueKey next(String heading, Clue clue, Map<ClueKey, Integer> seen) {
      List<Position> start = List.copyOf(clue.cells().subList(0, Math.min(2, clue.cells().size())));
      int occurrence = seen.merge(new ClueKey(heading, clue.label(), start, 0), 1, Integer::sum);
      return new ClueKey(heading, clue.label(), start, occurrence);
    }
  }

  final Map<String, Object> top = new LinkedHashMap<>();
  final Map<String, Object> dimensions = new LinkedHashMap<>();
  final List<String> kinds = new ArrayList<>();
  final Map<CellKey, Map<String, Object>> cells = new HashMap<>();
  final Map<ClueKey, Map<String, Object>> clues = new HashMap<>();

  /**
   * The name in the file of each list that is neither Across nor Down, or is fake, by direction and
   * heading.
   */
  final Map<String, String> listNames = new HashMap<>();

  IpuzExtras() {
    super(IpuzFormat.ID);
  }

  void keep(Position position, Part part, Map<String, Object> members) {
    if (!members.isEmpty()) {
      cells.put(new CellKey(position, part), members);
      describeKeys(part == Part.STYLE ? "style key" : "cell key", members);
    }
  }

  Map<String, Object> at(int x, int y, Part part) {
    return cells.isEmpty()
        ? Map.of()
        : cells.getOrDefault(new CellKey(new Position(x, y), part), Map.of());
  }

  void describeKeys(String sort, Map<String, Object> members) {
    members.forEach(
        (key, value) -> {
          if (value instanceof HtmlText.Source) {
            describe("links, pictures or other HTML in texts");
          } else if (!Json.isVacant(value) && !TRIVIA.contains(sort + " " + key)) {
            describe("the ipuz " + sort + " \"" + key + "\"");
          }
        });
  }
}
