package org.puzzlekit.api.support;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.model.nonogram.Block;

/**
 * The clues of all rows, or of all columns, of a {@link NonogramDraft}. In a file that states their
 * number, a blank line may be an empty clue or nothing, so its meaning is settled at the end, by
 * counting.
 */
public final class NonogramClues {
  /** A line that is not blank; {@code position} counts the blank ones before it too. */
  private record Line(List<Block> blocks, int position, String place) {}

  private static final Line BLANK = new Line(List.of(), 0, "");

  private final String noun;
  private final String side;
  private final Context context;
  private final List<Line> found = new ArrayList<>();
  private @Nullable List<Line> settled;
  private int stated = -1;
  private int positions;
  private String heading = "";
  private String unreadable = "";
  private String unreadablePlace = "";

  NonogramClues(String noun, String side, Context context) {
    this.noun = noun;
    this.side = side;
    this.context = context;
  }

  /**
   * Adds the next line's clue.
   *
   * @throws FormatException if there would be more lines than the limit allows
   */
  public void add(List<Block> clue, String place) throws FormatException {
    long bound = context.limit(Limit.GRID_SIDE);
    if (found.size() >= bound) {
      throw Limit.GRID_SIDE.exceeded("there are too many " + noun + "s", bound, place);
    }
    found.add(new Line(List.copyOf(clue), positions++, place));
  }

  /**
   * Takes the place of the heading, where a wrong count is reported, and forgets blank lines before
   * it.
   */
  public void startAt(String place) {
    heading = place;
    positions = span();
  }

  /**
   * Adds a blank line, which is an empty clue if the {@linkplain #state stated number} needs that.
   */
  public void addBlank() {
    positions++;
  }

  /**
   * Remembers a line that is no clue. If clues turn out to be missing, the first such line is
   * blamed.
   */
  public void addUnreadable(String line, String place) {
    if (unreadable.isEmpty()) {
      unreadable = line.substring(0, Math.min(line.length(), 40));
      unreadablePlace = place;
    }
  }

  /**
   * Takes the number of clues that the file states.
   *
   * @throws FormatException if it is beyond the limit
   */
  public void state(int count, String place) throws FormatException {
    long bound = context.limit(Limit.GRID_SIDE);
    if (count > bound) {
      throw Limit.GRID_SIDE.exceeded("the " + side + " is " + count, bound, place);
    }
    stated = count;
  }

  /** The number that was stated, or that {@link NonogramDraft#settleCounts} has found; else -1. */
  public int stated() {
    return stated;
  }

  /** Whether no clue has been added. */
  public boolean isEmpty() {
    return found.isEmpty();
  }

  /** Whether there are fewer lines so far than stated, blank ones included. */
  public boolean lacksLines() {
    return positions < stated;
  }

  static void settle(NonogramClues rows, NonogramClues columns) throws FormatException {
    rows.countUnlessStated();
    columns.countUnlessStated();
    if (!rows.fits() || !columns.fits()) {
      FormatException mismatch = (rows.fits() ? columns : rows).mismatch();
      String message =
          mismatch.diagnostic().message() + "; " + mend(rows, columns).orElseThrow(() -> mismatch);
      if (rows.found.size() > rows.stated || columns.found.size() > columns.stated) {
        rows.context.warning("clue-count", message, mismatch.diagnostic().location());
      } else {
        rows.context.repair("clue-count", message, mismatch.diagnostic().location());
      }
    }
    rows.arrange();
    columns.arrange();
  }

  private static Optional<String> mend(NonogramClues rows, NonogramClues columns) {
    int height = rows.stated;
    int width = columns.stated;
    int rowCount = rows.found.size();
    int columnCount = columns.found.size();
    boolean balanced = rows.total(rowCount) == columns.total(columnCount);
    if (balanced && rowCount == width && columnCount == height) {
      rows.stated = width;
      columns.stated = height;
      return Optional.of("the width and the height were swapped");
    }
    if (rows.isAmbiguous() || columns.isAmbiguous() || rowCount == 0 || columnCount == 0) {
      return Optional.empty();
    }
    if (rows.total(height) == columns.total(width)) {
      return Optional.of(
          rowCount > height || columnCount > width
              ? "the surplus was left out"
              : "the missing ones were taken as empty");
    }
    rows.stated = Math.max(height, rowCount);
    columns.stated = Math.max(width, columnCount);
    return balanced ? Optional.of("the grid was enlarged to hold them") : Optional.empty();
  }

  private void countUnlessStated() {
    if (stated >= 0) {
      return;
    }
    stated = found.size();
    String message = "there is no " + side + ", so the " + noun + "s were counted";
    if (span() > stated) {
      context.repair("clue-count", message + ", leaving out the blank lines", heading);
    } else {
      context.note("dialect", message, heading);
    }
  }

  /** The number of lines up to the last that is not blank. */
  private int span() {
    return found.isEmpty() ? 0 : found.get(found.size() - 1).position + 1;
  }

  private boolean fits() {
    return found.size() == stated || (span() <= stated && positions >= stated);
  }

  /** Whether some blank lines must be clues and others cannot be. */
  private boolean isAmbiguous() {
    return found.size() < stated && span() > stated;
  }

  private long total(int lineCount) {
    return found.stream()
        .limit(lineCount)
        .flatMap(line -> line.blocks.stream())
        .mapToLong(Block::length)
        .sum();
  }

  private FormatException mismatch() {
    if (!unreadable.isEmpty() && found.size() < stated) {
      return FormatException.malformed(
          "\"%s\" is not a clue, so only %s of the %s %ss are given"
              .formatted(unreadable, found.size(), stated, noun),
          unreadablePlace);
    }
    String count = found.size() + " " + noun + (found.size() == 1 ? " is" : "s are") + " given";
    String blanks = span() > found.size() ? ", or " + span() + " with the blank lines" : "";
    return FormatException.malformed(
        "the " + side + " is " + stated + " but " + count + blanks, heading);
  }

  private void arrange() {
    if (found.size() >= stated) {
      settled = found.subList(0, stated);
      return;
    }
    List<Line> lines = new ArrayList<>(Collections.nCopies(stated, BLANK));
    found.forEach(line -> lines.set(line.position, line));
    settled = lines;
  }

  /** The clues; none if the file has none. */
  List<List<Block>> clues() throws FormatException {
    if (stated >= 0 && !found.isEmpty() && settled == null) {
      if (!fits()) {
        throw mismatch();
      }
      arrange();
    }
    return Lists.transform(lines(), Line::blocks);
  }

  String placeOf(int index) {
    return index < lines().size() ? lines().get(index).place : "";
  }

  private List<Line> lines() {
    return settled == null ? found : settled;
  }
}
