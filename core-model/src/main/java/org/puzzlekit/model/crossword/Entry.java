package org.puzzlekit.model.crossword;

import java.util.Arrays;
import java.util.List;
import org.puzzlekit.model.Text;

/**
 * A word's place under standard numbering: two or more open cells between blocks, bars or edges.
 */
public final class Entry {
  private static final String[] LABELS = new String[256];

  static {
    Arrays.setAll(LABELS, Integer::toString);
  }

  private final int number;
  final Run run;

  Entry(int number, Run run) {
    this.number = number;
    this.run = run;
  }

  /** The number of its first cell, from 1. */
  public int number() {
    return number;
  }

  /** The number as text, as a {@link Cell} and a {@link Clue} carry it. */
  public String label() {
    return number < LABELS.length ? LABELS[number] : Integer.toString(number);
  }

  /** Across or down, never {@link Direction#OTHER}. */
  public Direction direction() {
    return run.across ? Direction.ACROSS : Direction.DOWN;
  }

  /** The cells from first to last. */
  public List<Position> cells() {
    return run;
  }

  /** A clue with this entry's number and cells. */
  public Clue clue(Text text) {
    return Clue.of(label(), text, run);
  }

  @Override
  public String toString() {
    return number + (run.across ? " Across" : " Down");
  }
}
