package org.puzzlekit.model.crossword;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.Text;

/**
 * A clue and the cells of its entry. A <i>linked</i> clue has an answer that goes on in further
 * entries. Each {@code with} method returns a changed copy.
 */
public final class Clue {
  /** What most clues lack. */
  private record Details(
      boolean enumerationHidden,
      List<List<Position>> continuations,
      List<List<Position>> references,
      List<Text> hints) {
    static final Details NONE = new Details(false, List.of(), List.of(), List.of());
  }

  private final String label;
  private final Text text;
  private final List<Position> cells;
  private final String enumeration;
  private final Text explanation;
  private final Details details;

  private Clue(
      String label,
      Text text,
      List<Position> cells,
      String enumeration,
      Text explanation,
      Details details) {
    this.label = label;
    this.text = text;
    this.cells = cells;
    this.enumeration = enumeration;
    this.explanation = explanation;
    this.details = details;
  }

  /** A clue for cells of any shape, or for none; {@link Entry#clue} makes the usual kind. */
  public static Clue of(String label, Text text, List<Position> cells) {
    return new Clue(label, text, copyOf(cells), "", Text.EMPTY, Details.NONE);
  }

  private static List<Position> copyOf(List<Position> cells) {
    return cells instanceof Run ? cells : List.copyOf(cells);
  }

  private static List<List<Position>> copyOfEntries(List<List<Position>> entries) {
    entries.forEach(entry -> checkArgument(!entry.isEmpty(), "an entry needs a cell"));
    return entries.stream().map(Clue::copyOf).toList();
  }

  /**
   * What the file puts before the text: {@code 7}, {@code 13/18}, or nothing. {@link
   * Crossword#labelOf} gives the label to print.
   */
  public String label() {
    return label;
  }

  /** The wording, without the enumeration where the file keeps that apart. */
  public Text text() {
    return text;
  }

  /**
   * The entry's cells in reading order; empty if the clue is tied to none. For a linked clue this
   * is its first entry.
   */
  public List<Position> cells() {
    return cells;
  }

  /** The further entries of a linked clue, each as its cells, in the order of the answer. */
  public List<List<Position>> continuations() {
    return details.continuations;
  }

  /** All its entries: {@link #cells}, unless that is empty, and then the continuations. */
  public List<List<Position>> entries() {
    return cells.isEmpty()
        ? List.of()
        : Stream.concat(Stream.of(cells), continuations().stream()).toList();
  }

  /** The cells of the whole answer: those of {@link #cells} and then of each continuation. */
  public List<Position> allCells() {
    return continuations().isEmpty() ? cells : entries().stream().flatMap(List::stream).toList();
  }

  /**
   * As {@link #entries}, but a cell where one entry ends and the next begins, or where the last
   * comes back to the start, occurs only once if the enumeration counts it once.
   */
  public List<List<Position>> answerParts() {
    return SharedCells.answerParts(this);
  }

  /** The entries that the text mentions, each as its cells. */
  public List<List<Position>> references() {
    return details.references;
  }

  /** Help that a player may ask for, the mildest first. */
  public List<Text> hints() {
    return details.hints;
  }

  /** The word lengths without brackets, such as {@code 5,4}; may be empty. */
  public String enumeration() {
    return enumeration;
  }

  /** Whether there is an enumeration that the player is not meant to see. */
  public boolean isEnumerationHidden() {
    return details.enumerationHidden && !enumeration.isEmpty();
  }

  /** Why the answer is right, shown after solving; may be empty. */
  public Text explanation() {
    return explanation;
  }

  /**
   * The text with the enumeration in brackets after it, for formats and displays with no separate
   * place for one. A hidden enumeration is left out, and a text that already ends in one does not
   * get a second.
   */
  public Text textWithEnumeration() {
    if (enumeration.isEmpty() || details.enumerationHidden) {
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
    return new Clue(label, text, cells, enumeration, explanation, details);
  }

  /** A copy that is tied to other cells, or to none. */
  public Clue withCells(List<Position> cells) {
    checkArgument(
        !cells.isEmpty() || continuations().isEmpty(), "a linked clue needs a first entry");
    return new Clue(label, text, copyOf(cells), enumeration, explanation, details);
  }

  /** A copy with these word lengths; brackets round them are dropped. */
  public Clue withEnumeration(String enumeration) {
    String bare = enumeration.strip();
    if (bare.startsWith("(") && bare.endsWith(")") && bare.indexOf(')') == bare.length() - 1) {
      bare = bare.substring(1, bare.length() - 1).strip();
    }
    return new Clue(label, text, cells, bare, explanation, details);
  }

  /** A copy whose enumeration is hidden from the player, or shown. */
  public Clue withEnumerationHidden(boolean hidden) {
    return with(new Details(hidden, continuations(), references(), hints()));
  }

  /** A copy with this explanation. */
  public Clue withExplanation(Text explanation) {
    return new Clue(label, text, cells, enumeration, explanation, details);
  }

  /**
   * A copy whose answer goes on in these entries, such as those of {@link Entry#cells}.
   *
   * @throws IllegalArgumentException if the clue or one of the entries has no cells
   */
  public Clue withContinuations(List<List<Position>> entries) {
    checkArgument(!cells.isEmpty() || entries.isEmpty(), "a linked clue needs a first entry");
    return with(
        new Details(details.enumerationHidden, copyOfEntries(entries), references(), hints()));
  }

  /**
   * A copy whose text mentions these entries.
   *
   * @throws IllegalArgumentException if one of them has no cells
   */
  public Clue withReferences(List<List<Position>> entries) {
    return with(
        new Details(details.enumerationHidden, continuations(), copyOfEntries(entries), hints()));
  }

  /** A copy with these hints; blank ones are dropped. */
  public Clue withHints(List<Text> hints) {
    List<Text> filled = hints.stream().filter(hint -> !hint.plain().isBlank()).toList();
    return with(new Details(details.enumerationHidden, continuations(), references(), filled));
  }

  private Clue with(Details changed) {
    return new Clue(label, text, cells, enumeration, explanation, changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Clue that
        && label.equals(that.label)
        && text.equals(that.text)
        && cells.equals(that.cells)
        && enumeration.equals(that.enumeration)
        && isEnumerationHidden() == that.isEnumerationHidden()
        && explanation.equals(that.explanation)
        && continuations().equals(that.continuations())
        && references().equals(that.references())
        && hints().equals(that.hints());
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
