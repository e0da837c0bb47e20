package org.puzzlekit.batch.record;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.model.Puzzle;

/**
 * What a puzzle's record says at some point of a batch.
 *
 * @param facts what transforms have recorded
 */
public record RecordValues(
    String source,
    long index,
    String format,
    Puzzle puzzle,
    Map<String, Object> facts,
    List<Diagnostic> diagnostics) {
  /** Keys that a puzzle's place and metadata decide, so that no later step adds them. */
  public static final List<String> KEYS =
      Stream.concat(
              Stream.of("source", "index", "status", "format"), PuzzleKeys.ALL.keySet().stream())
          .toList();

  /** The key as records spell it, if it is one of {@link #KEYS} in any letter case. */
  public static String spellingOf(String key) {
    String wanted = key.equalsIgnoreCase("licence") ? "license" : key;
    return KEYS.stream().filter(wanted::equalsIgnoreCase).findFirst().orElse(key);
  }

  /** The key's value, or each element of its list; none if the record leaves the key out. */
  public List<String> get(String key) {
    Object value =
        switch (key) {
          case "source" -> source;
          case "index" -> index;
          case "status" -> "ok";
          case "format" -> format;
          case "year" ->
              puzzle
                  .metadata()
                  .date()
                  .<Object>map(LocalDate::getYear)
                  .orElseGet(() -> ofPuzzle(key));
          case "diagnostics" ->
              diagnostics.stream()
                  .flatMap(found -> Stream.of(found.code(), found.severity()))
                  .toList();
          default -> ofPuzzle(key);
        };
    Stream<?> elements = value instanceof List<?> list ? list.stream() : Stream.of(value);
    return elements.map(String::valueOf).filter(text -> !text.isEmpty()).toList();
  }

  private Object ofPuzzle(String key) {
    Function<Puzzle, Object> own = PuzzleKeys.ALL.get(key);
    Object value = PuzzleKeys.RESERVED.contains(key) ? "" : find(key, facts);
    value = value.equals("") && own != null ? own.apply(puzzle) : value;
    return value.equals("") && !PuzzleKeys.RESERVED.contains(key)
        ? find(key, puzzle.facts())
        : value;
  }

  private static Object find(String key, Map<String, Object> facts) {
    return facts.entrySet().stream()
        .filter(fact -> fact.getKey().equalsIgnoreCase(key))
        .findFirst()
        .map(Map.Entry::getValue)
        .orElse("");
  }
}
