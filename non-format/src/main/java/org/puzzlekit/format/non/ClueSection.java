package org.puzzlekit.format.non;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.model.nonogram.Block;

/**
 * The rows or the columns of one puzzle. A blank line is an empty clue in some dialects and nothing
 * in others, so its meaning is settled at the end, by counting.
 */
final class ClueSection {
  /** A line that is not blank; {@code position} counts the blank ones before it too. */
  private record Line(List<Block> blocks, int position, long number) {}

  private static final Line BLANK = new Line(List.of(), 0, 0);
  private static final int UNDECLARED = -1;

  private final String noun;
  private final String sizeKey;
  private final List<Line> found = new ArrayList<>();
  private List<Line> settled = List.of();
  private int size = UNDECLARED;
  private int positions;
  private long headingLine;
  private boolean bareHeading;
  private String stranger = "";
  private long strangerLine;

  ClueSection(String noun, String sizeKey) {
    this.noun = noun;
    this.sizeKey = sizeKey;
  }

  /** The number of lines as declared or settled; negative if it is not known yet. */
  int size() {
    return size;
  }

  boolean hasClues() {
    return !found.isEmpty();
  }

  /** A heading with a number only states the size, unless clues follow it. */
  boolean isGiven() {
    return bareHeading || hasClues();
  }

  boolean needsMoreLines() {
    return bareHeading && positions < size;
  }

  void declareSize(KeyLine line, long number, ReadContext context) throws FormatException {
    int declared = line.number();
    if (declared < 1) {
      context.checkSide(sizeKey, line.value(), "line " + number);
      String value = line.value().substring(0, Math.min(line.value().length(), 40));
      throw FormatException.malformed(
          "the " + sizeKey + " must be a number from 1 up, not \"" + value + "\"",
          "line " + number);
    }
    long bound = context.limit(Limit.GRID_SIDE);
    if (declared > bound) {
      throw Limit.GRID_SIDE.exceeded("the " + sizeKey + " is " + declared, bound, "line " + number);
    }
    if (size != UNDECLARED && size != declared) {
      throw repeated("the " + sizeKey + " is given as " + size + " and as " + declared, number);
    }
    size = declared;
  }

  void open(long number, boolean bare) throws FormatException {
    if (hasClues()) {
      throw repeated("the " + noun + "s are given a second time", number);
    }
    headingLine = number;
    bareHeading = bare;
    positions = 0;
  }

  private static FormatException repeated(String what, long number) {
    return FormatException.malformed(
        what + "; two puzzles need a line of " + NonpackFormat.DIVIDER + " between them",
        "line " + number);
  }

  void addBlank() {
    positions++;
  }

  /** Remembers the first line among the clues that is none, as it may be one with a slip. */
  void addUnknown(String line, long number) {
    if (strangerLine == 0) {
      stranger = line.substring(0, Math.min(line.length(), 40));
      strangerLine = number;
    }
  }

  void add(ClueScanner line, long number, ReadContext context) throws FormatException {
    long bound = context.limit(Limit.GRID_SIDE);
    if (found.size() >= bound) {
      throw Limit.GRID_SIDE.exceeded("there are too many " + noun + "s", bound, "line " + number);
    }
    found.add(new Line(line.blocks(), positions++, number));
  }

  /** Decides which lines are the clues. Wrong counts are mended only if the totals then agree. */
  static void settle(ClueSection rows, ClueSection columns, Context context)
      throws FormatException {
    rows.countIfUndeclared(context);
    columns.countIfUndeclared(context);
    if (!rows.fits(rows.size) || !columns.fits(columns.size)) {
      ClueSection wrong = rows.fits(rows.size) ? columns : rows;
      FormatException mismatch = wrong.mismatch();
      String remedy = mend(rows, columns);
      if (remedy == null) {
        throw mismatch;
      }
      Diagnostic fault = mismatch.diagnostic();
      if (rows.found.size() > rows.size || columns.found.size() > columns.size) {
        context.warning("clue-count", fault.message() + "; " + remedy, fault.location());
      } else {
        context.repair("clue-count", fault.message() + "; " + remedy, fault.location());
      }
    }
    rows.arrange();
    columns.arrange();
  }

  private static @Nullable String mend(ClueSection rows, ClueSection columns) {
    int height = rows.size;
    int width = columns.size;
    int rowCount = rows.found.size();
    int columnCount = columns.found.size();
    boolean balanced = rows.total(rowCount) == columns.total(columnCount);
    if (balanced && rowCount == width && columnCount == height) {
      rows.size = width;
      columns.size = height;
      return "the width and the height were swapped";
    }
    if (rows.isAmbiguous() || columns.isAmbiguous() || rowCount == 0 || columnCount == 0) {
      return null;
    }
    if (rows.total(height) == columns.total(width)) {
      return rowCount > height || columnCount > width
          ? "the surplus was left out"
          : "the missing ones were taken as empty";
    }
    rows.size = Math.max(height, rowCount);
    columns.size = Math.max(width, columnCount);
    return balanced ? "the grid was enlarged to hold them" : null;
  }

  private void countIfUndeclared(Context context) {
    if (size != UNDECLARED) {
      return;
    }
    size = found.size();
    String message = "there is no " + sizeKey + ", so the " + noun + "s were counted";
    if (span() > size) {
      context.repair(
          "clue-count", message + ", leaving out the blank lines", "line " + headingLine);
    } else {
      context.note("dialect", message, "line " + headingLine);
    }
  }

  /** The number of lines up to the last that is not blank. */
  private int span() {
    return found.isEmpty() ? 0 : found.get(found.size() - 1).position + 1;
  }

  private boolean fits(int count) {
    return found.size() == count || (span() <= count && positions >= count);
  }

  /** Whether some blank lines must be clues and others cannot be. */
  private boolean isAmbiguous() {
    return found.size() < size && span() > size;
  }

  private long total(int lineCount) {
    return found.stream()
        .limit(lineCount)
        .flatMap(line -> line.blocks.stream())
        .mapToLong(Block::length)
        .sum();
  }

  private FormatException mismatch() {
    if (strangerLine > 0 && found.size() < size) {
      return FormatException.malformed(
          "\"%s\" is not a clue, so only %s of the %s %ss are given"
              .formatted(stranger, found.size(), size, noun),
          "line " + strangerLine);
    }
    String count = found.size() + " " + noun + (found.size() == 1 ? " is" : "s are") + " given";
    String blanks = span() > found.size() ? ", or " + span() + " with the blank lines" : "";
    return FormatException.malformed(
        "the " + sizeKey + " is " + size + " but " + count + blanks, "line " + headingLine);
  }

  private void arrange() {
    if (found.size() >= size) {
      settled = found.subList(0, size);
      return;
    }
    settled = new ArrayList<>(Collections.nCopies(size, BLANK));
    for (Line line : found) {
      settled.set(line.position, line);
    }
  }

  List<List<Block>> clues() {
    return settled.stream().map(Line::blocks).toList();
  }

  /** The section's own clues if it is given, and else the derived ones. */
  List<List<Block>> cluesOr(IntFunction<List<Block>> derived) throws FormatException {
    if (!isGiven()) {
      return IntStream.range(0, size).mapToObj(derived).toList();
    }
    if (!fits(size)) {
      throw mismatch();
    }
    arrange();
    return clues();
  }

  /** Where a settled clue stands; empty if it has no line. */
  String locationOf(int index) {
    return index < settled.size() ? MemberParser.location(settled.get(index).number) : "";
  }
}
