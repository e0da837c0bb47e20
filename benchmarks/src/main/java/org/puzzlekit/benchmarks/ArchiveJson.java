package org.puzzlekit.benchmarks;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.toolkit.json.Json;

/** Writes a crossword as two archives do, whose formats puzzlekit only reads. */
final class ArchiveJson {
  private ArchiveJson() {}

  static Map<String, Object> xwordinfo(Crossword puzzle) {
    Map<String, Object> clues = new LinkedHashMap<>();
    Map<String, Object> answers = new LinkedHashMap<>();
    for (ClueList list : puzzle.clueLists()) {
      clues.put(
          directionOf(list),
          list.clues().stream().map(clue -> clue.label() + ". " + clue.text().plain()).toList());
      answers.put(directionOf(list), list.clues().stream().map(puzzle::answerTo).toList());
    }
    List<Cell> cells = puzzle.grid().cells();
    return ImmutableMap.of(
        "answers",
        answers,
        "author",
        puzzle.metadata().author(),
        "clues",
        clues,
        "date",
        "2/29/2024",
        "grid",
        cells.stream().map(cell -> cell.isOpen() ? cell.answer() : ".").toList(),
        "gridnums",
        cells.stream().map(cell -> Json.number(Math.max(0, Json.natural(cell.label())))).toList(),
        "size",
        sizeOf(puzzle),
        "title",
        puzzle.metadata().title());
  }

  static Map<String, Object> guardian(Crossword puzzle) {
    List<Object> entries = new ArrayList<>();
    for (ClueList list : puzzle.clueLists()) {
      for (Clue clue : list.clues()) {
        String id = clue.label() + "-" + directionOf(list);
        Position start = clue.cells().get(0);
        String solution =
            clue.cells().stream()
                .map(at -> puzzle.grid().cell(at).answer().substring(0, 1))
                .collect(Collectors.joining());
        entries.add(
            ImmutableMap.of(
                "id",
                id,
                "number",
                Json.number(Json.natural(clue.label())),
                "humanNumber",
                clue.label(),
                "clue",
                clue.text().plain() + " (" + solution.length() + ")",
                "direction",
                directionOf(list),
                "length",
                Json.number(solution.length()),
                "group",
                List.of(id),
                "position",
                ImmutableMap.of("x", Json.number(start.x()), "y", Json.number(start.y())),
                "separatorLocations",
                Map.of(),
                "solution",
                solution));
      }
    }
    return ImmutableMap.of(
        "name", puzzle.metadata().title(), "entries", entries, "dimensions", sizeOf(puzzle));
  }

  private static String directionOf(ClueList list) {
    return list.direction().name().toLowerCase(Locale.ROOT);
  }

  private static Map<String, Object> sizeOf(Crossword puzzle) {
    return ImmutableMap.of(
        "cols", Json.number(puzzle.width()), "rows", Json.number(puzzle.height()));
  }
}
