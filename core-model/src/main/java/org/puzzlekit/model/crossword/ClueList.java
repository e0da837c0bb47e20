package org.puzzlekit.model.crossword;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Clues under one heading. */
public final class ClueList {
  private final Direction direction;
  private final String heading;
  private final List<Clue> clues;

  private ClueList(Direction direction, String heading, List<Clue> clues) {
    this.direction = direction;
    this.heading = heading;
    this.clues = List.copyOf(clues);
  }

  /** A list under its direction's usual heading: Across, Down or Clues. */
  public static ClueList of(Direction direction, List<Clue> clues) {
    return new ClueList(direction, usualHeading(direction), clues);
  }

  /** A list under its own heading. A blank one, or the usual in other capitals, gives the usual. */
  public static ClueList of(Direction direction, String heading, List<Clue> clues) {
    String stripped = heading.strip();
    return stripped.isEmpty() || stripped.equalsIgnoreCase(usualHeading(direction))
        ? of(direction, clues)
        : new ClueList(direction, stripped, clues);
  }

  private static String usualHeading(Direction direction) {
    return direction == Direction.ACROSS
        ? "Across"
        : direction == Direction.DOWN ? "Down" : "Clues";
  }

  /** The way its entries run, whatever the heading says. */
  public Direction direction() {
    return direction;
  }

  /** The heading to show; never empty. */
  public String heading() {
    return heading;
  }

  /** Whether the heading is the usual one for the direction, and so need not be stored. */
  public boolean hasUsualHeading() {
    return heading.equals(usualHeading(direction));
  }

  /** The clues in the order in which they are shown. */
  public List<Clue> clues() {
    return clues;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClueList that
        && direction == that.direction
        && heading.equals(that.heading)
        && clues.equals(that.clues);
  }

  @Override
  public int hashCode() {
    return Objects.hash(direction, heading, clues);
  }

  @Override
  public String toString() {
    return heading + clues;
  }
}
