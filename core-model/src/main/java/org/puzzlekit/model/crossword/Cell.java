package org.puzzlekit.model.crossword;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.Rgb;

/**
 * One square of a crossword. Empty strings mean "none" or "unknown". Each {@code with} method
 * returns a changed copy.
 */
public final class Cell {
  /** A black square. */
  public static final Cell BLOCK = blank(Type.BLOCK);

  /** A square that is not part of the grid. */
  public static final Cell ABSENT = blank(Type.ABSENT);

  /** An open square whose answer is unknown. */
  public static final Cell EMPTY = blank(Type.OPEN);

  private static final Cell[] ASCII = new Cell[128];

  static {
    Arrays.setAll(ASCII, c -> EMPTY.withAnswer(String.valueOf((char) c)));
  }

  private enum Type {
    OPEN,
    BLOCK,
    ABSENT
  }

  /** What a solving program remembers about the player's entry in a cell. */
  public enum Mark {
    /** Entered tentatively. */
    PENCIL,
    /** Was found wrong at an earlier check. */
    WAS_WRONG,
    /** Is flagged as wrong now. */
    WRONG,
    /** The player asked for the answer. */
    REVEALED
  }

  private final Type type;
  private final String answer;
  // Empty unless it differs from the answer.
  private final String downAnswer;
  private final List<String> alternatives;
  private final String label;
  private final String given;
  private final CellStyle style;
  private final String guess;
  private final Set<Mark> marks;

  /**
   * Whether it has nothing but its type, a label and at most one letter, as nearly all cells do.
   */
  final boolean ordinary;

  private Cell(
      Type type,
      String answer,
      String downAnswer,
      List<String> alternatives,
      String label,
      String given,
      CellStyle style,
      String guess,
      Set<Mark> marks) {
    this.type = type;
    this.answer = answer;
    this.downAnswer = answer.isEmpty() || downAnswer.equals(answer) ? "" : downAnswer;
    this.alternatives = alternatives;
    this.label = label;
    this.given = given;
    this.style = style;
    this.guess = guess;
    this.marks = marks;
    ordinary =
        type != Type.ABSENT
            && answer.length() < 2
            && this.downAnswer.isEmpty()
            && alternatives.isEmpty()
            && given.isEmpty()
            && guess.isEmpty()
            && marks.isEmpty()
            && style.equals(CellStyle.PLAIN);
  }

  private static Cell blank(Type type) {
    return new Cell(type, "", "", List.of(), "", "", CellStyle.PLAIN, "", Set.of());
  }

  /** An open cell with this answer; more than one character makes a rebus. */
  public static Cell of(String answer) {
    return answer.length() == 1 ? of(answer.charAt(0)) : EMPTY.withAnswer(answer);
  }

  /** An open cell with a one-character answer. ASCII ones are shared, so this rarely allocates. */
  public static Cell of(char answer) {
    return answer < ASCII.length ? ASCII[answer] : EMPTY.withAnswer(String.valueOf(answer));
  }

  /** Whether the player writes in it: neither a block nor absent. */
  public boolean isOpen() {
    return type == Type.OPEN;
  }

  /** Whether it is a black square, in whatever colour it is drawn. */
  public boolean isBlock() {
    return type == Type.BLOCK;
  }

  /** Whether it is a hole in the grid. */
  public boolean isAbsent() {
    return type == Type.ABSENT;
  }

  /** The solution, in its own letter case; empty if unknown, withheld or locked. */
  public String answer() {
    return answer;
  }

  /**
   * What the cell gives to an entry in this direction. Only Down can differ from {@link #answer}.
   */
  public String answer(Direction direction) {
    return direction == Direction.DOWN && !downAnswer.isEmpty() ? downAnswer : answer;
  }

  /** Whether the cell reads one way Across and another way Down. */
  public boolean hasDownAnswer() {
    return !downAnswer.isEmpty();
  }

  /** The answer as a solved grid shows it: {@code B/C} if it is B Across and C Down. */
  public String answerToShow() {
    return hasDownAnswer() ? answer + "/" + downAnswer : answer;
  }

  /** Whether the answer has more than one code point. */
  public boolean isRebus() {
    return answer.length() > 1 && answer.codePointCount(0, answer.length()) > 1;
  }

  /** Further answers that count as right. */
  public List<String> alternatives() {
    return alternatives;
  }

  /** The text in its corner, usually a clue number. */
  public String label() {
    return label;
  }

  /** What is printed in the cell from the start; a block can have such text too. */
  public String given() {
    return given;
  }

  /** Circle, colours, bars and captions. */
  public CellStyle style() {
    return style;
  }

  /** What the player has entered. */
  public String guess() {
    return guess;
  }

  /** The marks on the player's entry, in the order of {@link Mark}. */
  public Set<Mark> marks() {
    return marks;
  }

  boolean hasBar(Side side) {
    return !ordinary && style.bars().contains(side);
  }

  /** A copy with this answer; only an open cell can have one. */
  public Cell withAnswer(String answer) {
    checkArgument(isOpen() || answer.isEmpty(), "only an open cell has an answer");
    return new Cell(type, answer, downAnswer, alternatives, label, given, style, guess, marks);
  }

  /**
   * A copy that reads otherwise Down than Across; an empty answer makes them the same again.
   *
   * @throws IllegalArgumentException if the cell has no {@link #answer}
   */
  public Cell withDownAnswer(String downAnswer) {
    checkArgument(!answer.isEmpty() || downAnswer.isEmpty(), "the cell has no Across answer");
    return new Cell(type, answer, downAnswer, alternatives, label, given, style, guess, marks);
  }

  /** A copy with these answers besides the main one; only an open cell can have any. */
  public Cell withAlternatives(List<String> alternatives) {
    checkArgument(isOpen() || alternatives.isEmpty(), "only an open cell has answers");
    return new Cell(
        type, answer, downAnswer, List.copyOf(alternatives), label, given, style, guess, marks);
  }

  /** A copy with this corner text. */
  public Cell withLabel(String label) {
    return label.equals(this.label)
        ? this
        : new Cell(type, answer, downAnswer, alternatives, label, given, style, guess, marks);
  }

  /** A copy with this text printed from the start. */
  public Cell withGiven(String given) {
    return new Cell(type, answer, downAnswer, alternatives, label, given, style, guess, marks);
  }

  /**
   * A copy with this look. The colours that it has anyway, such as black for a block, are dropped.
   */
  public Cell withStyle(CellStyle style) {
    CellStyle own = style;
    if ((isBlock() ? Rgb.BLACK : Rgb.WHITE).equals(own.background().orElse(null))) {
      own = own.withBackground(null);
    }
    if (!isBlock() && Rgb.BLACK.equals(own.textColor().orElse(null))) {
      own = own.withTextColor(null);
    }
    own = own.equals(CellStyle.PLAIN) ? CellStyle.PLAIN : own;
    return new Cell(type, answer, downAnswer, alternatives, label, given, own, guess, marks);
  }

  /** A copy with this entry by the player; only an open cell can have one. */
  public Cell withGuess(String guess) {
    checkArgument(isOpen() || guess.isEmpty(), "only an open cell takes a guess");
    return new Cell(type, answer, downAnswer, alternatives, label, given, style, guess, marks);
  }

  /** A copy with exactly these marks. */
  public Cell withMarks(Set<Mark> marks) {
    Set<Mark> copy =
        marks.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(marks));
    return new Cell(type, answer, downAnswer, alternatives, label, given, style, guess, copy);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell that
        && type == that.type
        && answer.equals(that.answer)
        && downAnswer.equals(that.downAnswer)
        && alternatives.equals(that.alternatives)
        && label.equals(that.label)
        && given.equals(that.given)
        && style.equals(that.style)
        && guess.equals(that.guess)
        && marks.equals(that.marks);
  }

  @Override
  public int hashCode() {
    return Objects.hash(type, answer, label, guess);
  }

  @Override
  public String toString() {
    return List.of(type, answerToShow(), alternatives, label, given, style, guess, marks)
        .toString();
  }
}
