package org.puzzlekit.batch.record;

import com.google.common.base.CharMatcher;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;

/** The record keys that every kind of puzzle has. */
public final class PuzzleKeys {
  /** A plugin's fact cannot take these keys. It does take the place of any other. */
  public static final Set<String> RESERVED =
      Set.of(
          "source",
          "index",
          "status",
          "format",
          "kind",
          "id",
          "title",
          "author",
          "copyright",
          "license",
          "width",
          "height",
          "output",
          "diagnostics");

  /** In the order of a record. The value is an empty string if the puzzle has none. */
  public static final Map<String, Function<Puzzle, Object>> ALL = all();

  private PuzzleKeys() {}

  private static Map<String, Function<Puzzle, Object>> all() {
    Map<String, Function<Puzzle, Object>> keys = new LinkedHashMap<>();
    keys.put("kind", Puzzle::kind);
    keys.put("id", Puzzle::id);
    keys.put("title", puzzle -> puzzle.metadata().title());
    keys.put("author", puzzle -> puzzle.metadata().author());
    keys.put("copyright", puzzle -> puzzle.metadata().copyright());
    keys.put("license", puzzle -> puzzle.metadata().license().map(License::text).orElse(""));
    keys.put("width", Puzzle::width);
    keys.put("height", Puzzle::height);
    keys.put("date", puzzle -> puzzle.metadata().date().map(LocalDate::toString).orElse(""));
    keys.put(
        "dateAsWritten",
        puzzle -> puzzle.metadata().date().isPresent() ? "" : textOf(Metadata.Field.DATE, puzzle));
    for (Metadata.Field field : Metadata.Field.values()) {
      keys.putIfAbsent(keyOf(field), puzzle -> textOf(field, puzzle));
    }
    return Collections.unmodifiableMap(keys);
  }

  /** The field's own name, except that in a record the source is the file. */
  public static String keyOf(Metadata.Field field) {
    return field == Metadata.Field.SOURCE ? "publication" : field.feature().code();
  }

  private static String textOf(Metadata.Field field, Puzzle puzzle) {
    return CharMatcher.whitespace().trimFrom(puzzle.metadata().get(field).plain());
  }
}
