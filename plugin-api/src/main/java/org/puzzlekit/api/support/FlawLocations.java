package org.puzzlekit.api.support;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.puzzlekit.model.Flaw;

/**
 * Tells {@code ReadContext.accept} where in a file each part of a puzzle stands, so that a flaw is
 * reported at its line. Wherever a location is empty, that of the whole puzzle is used.
 */
public final class FlawLocations implements UnaryOperator<String> {
  private String whole;
  private IntFunction<String> rows = index -> "";
  private IntFunction<String> columns = index -> "";
  private String goal = "";
  private String license = "";

  /** Takes the location of the puzzle as a whole, which may be empty. */
  public FlawLocations(String whole) {
    this.whole = whole;
  }

  /** Replaces the location of the puzzle as a whole. */
  public FlawLocations whole(String location) {
    whole = location;
    return this;
  }

  /** Sets the locations of a nonogram's clues, by their index from 0. */
  public FlawLocations clues(IntFunction<String> rows, IntFunction<String> columns) {
    this.rows = rows;
    this.columns = columns;
    return this;
  }

  /** Sets the location of a nonogram's goal. */
  public FlawLocations goal(String location) {
    goal = location;
    return this;
  }

  /** Sets the location of the licence. */
  public FlawLocations license(String location) {
    license = location;
    return this;
  }

  /** The location of a {@link Flaw#part}. */
  @Override
  public String apply(String part) {
    int space = part.indexOf(' ');
    String location =
        switch (space < 0 ? part : part.substring(0, space + 1)) {
          case "row " -> rows.apply(Integer.parseInt(part.substring(space + 1)) - 1);
          case "column " -> columns.apply(Integer.parseInt(part.substring(space + 1)) - 1);
          case "goal" -> goal;
          case "license" -> license;
          default -> "";
        };
    return location.isEmpty() ? whole : location;
  }
}
