package org.puzzlekit.model.crossword;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.Text;

/** A clue and the cells of its entry. Each {@code with} method returns a changed copy. */
public final class Clue {
  private final String label;
  private final Text text;
  private final List<Position> cells;
  private final String enumeration;
  private final Text explanation;

  private Clue(
      String label, Text text, List<Position> cells, String enumeration, Text explanation) {
    this.label = label;
    this.text = text;
    this.cells = cells;
    this.enumeration = enumeration;
    this.explanation = explanation;
  }

  /** A clue for cells of any shape, or for none; {@link Entry#clue} makes the usual kind. */
  public static Clue of(String label, Text text, List<Position> cells) {
    return new Clue(label, text, cells instanceof Run ? cells : List.copyOf(cells), "", Text.EMPTY);
  }

  /** What is printed before the text: {@code 7}, {@code 13/18}, or nothing. */
  public String label() {
    return label;
  }

  /** The wording, without the enumeration where the file keeps that apart. */
  public Text text() {
    return text;
  }

  /** The entry's cells in reading order; empty if the clue is tied to none. */
  public List<Position> cells() {
    return cells;
  }

  /** The word lengths without brackets, such as {@code 5,4}; may be empty. */
  public String enumeration() {
    return enumeration;
  }

  /** Why the answer is right, shown after solving; may be empty. */
  public Text explanation() {
    return explanation;
  }

  /**
   * The text with the enumeration in brackets after it, for formats and displays with no separate
   * place for one. A text that already ends in an enumeration does not get a second.
   */
  public Text textWithEnumeration() {
    if (enumeration.isEmpty()) {
      return text;
    }
    String bracketed = "(" + enumeration + ")";
    if (text.plain().stripTrailing().endsWith(bracketed)
        || Enumerations.endsWithLengthsOf(text.plain(), enumeration)) {
      return text;
    }
    return Text.builder().append(text).append(text.isEmpty() ? "" : " ").append(bracketed).build();
  }

  /** A copy with other wording. */
  public Clue withText(Text text) {
    return new Clue(label, text, cells, enumeration, explanation);
  }

  /** A copy with these word lengths; brackets round them are dropped. */
  public Clue withEnumeration(String enumeration) {
    String bare = enumeration.strip();
    if (bare.startsWith("(") && bare.endsWith(")") && bare.indexOf(')') == bare.length() - 1) {
      bare = bare.substring(1, bare.length() - 1).strip();
    }
    return new Clue(label, text, cells, bare, explanation);
  }

  /** A copy with this explanation. */
  public Clue withExplanation(Text explanation) {
    return new Clue(label, text, cells, enumeration, explanation);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Clue that
        && label.equals(that.label)
        && text.equals(that.text)
        && cells.equals(that.cells)
        && enumeration.equals(that.enumeration)
        && explanation.equals(that.explanation);
  }

  @Override
  public int hashCode() {
    return Objects.hash(label, text);
  }

  @Override
  public String toString() {
    return label + ". " + textWithEnumeration();
  }
}
