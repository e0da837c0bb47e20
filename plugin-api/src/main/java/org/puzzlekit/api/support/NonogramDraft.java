package org.puzzlekit.api.support;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/**
 * A nonogram that a reader is putting together from clues, a goal, or both. It keeps to the limits,
 * and remembers where each part stood so that a flaw is reported there. Not thread-safe.
 *
 * <pre>{@code
 * draft.rows().add(Block.line(3, 1), "line 4");
 * context.accept(draft.toBuilder().build(), draft.locations());
 * }</pre>
 */
public final class NonogramDraft {

  private final String location;
  private final Omitted omitted;
  private final ReadContext context;
  private final NonogramClues rows;
  private final NonogramClues columns;
  private @Nullable Picture goal;
  private String goalLocation = "";

  /**
   * Starts without clues.
   *
   * @param location that of the puzzle as a whole, which may be empty
   * @param omitted what the file has and the puzzle will not; it is attached at the end
   */
  public NonogramDraft(String location, Omitted omitted, ReadContext context) {
    this.location = location;
    this.omitted = omitted;
    this.context = context;
    rows = new NonogramClues("row", "height", context);
    columns = new NonogramClues("column", "width", context);
  }

  /** The clues of the rows, from the top. */
  public NonogramClues rows() {
    return rows;
  }

  /** The clues of the columns, from the left. */
  public NonogramClues columns() {
    return columns;
  }

  /**
   * Holds the clues against the width and height that the file states, or should state. A wrong
   * count is mended, with a warning, only if rows and columns then fill as many cells.
   *
   * @throws FormatException if it cannot be mended
   */
  public void settleCounts() throws FormatException {
    NonogramClues.settle(rows, columns);
  }

  /** Sets the picture, from which the rows or columns are derived if none were added. */
  public void goal(Picture picture, String place) {
    goal = picture;
    goalLocation = place;
  }

  /**
   * The nonogram so far. A goal of another size than the clues is left out, with a warning.
   *
   * @throws FormatException if rows or columns are missing and there is no goal
   */
  public Nonogram.Builder toBuilder() throws FormatException {
    Picture picture = goal;
    List<List<Block>> across =
        picture == null ? rows.clues() : givenOr(rows, picture.height(), picture::rowClue);
    List<List<Block>> down =
        picture == null ? columns.clues() : givenOr(columns, picture.width(), picture::columnClue);
    if (across.isEmpty() || down.isEmpty()) {
      String missing = across.isEmpty() ? "rows" : "columns";
      throw FormatException.malformed("the puzzle has no clues for its " + missing, location);
    }
    String size = down.size() + "x" + across.size();
    String goalSize = picture == null ? size : picture.width() + "x" + picture.height();
    if (!goalSize.equals(size)) {
      context.warning(
          "size-mismatch",
          "the goal is " + goalSize + " but the grid is " + size + "; it was left out",
          goalLocation);
      picture = null;
    }
    Nonogram.Builder puzzle = Nonogram.builder(across, down).goal(picture);
    omitted.attachWith(puzzle::attach);
    return puzzle;
  }

  private static List<List<Block>> givenOr(
      NonogramClues lines, int count, IntFunction<List<Block>> derived) throws FormatException {
    List<List<Block>> given = lines.clues();
    return given.isEmpty() ? IntStream.range(0, count).mapToObj(derived).toList() : given;
  }

  /** Where the parts stand in the file, for {@code ReadContext.accept}. */
  public FlawLocations locations() {
    return new FlawLocations(location).clues(rows::placeOf, columns::placeOf).goal(goalLocation);
  }
}
