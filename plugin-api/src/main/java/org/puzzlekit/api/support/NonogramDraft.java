package org.puzzlekit.api.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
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
  /** The clues of all rows, or of all columns. */
  public final class Clues {
    private final String name;
    private final List<List<Block>> lines = new ArrayList<>();
    private final List<String> places = new ArrayList<>();

    private Clues(String name) {
      this.name = name;
    }

    /**
     * Adds the next line's clue.
     *
     * @throws FormatException if there would be more lines than the limit allows
     */
    public void add(List<Block> clue, String place) throws FormatException {
      long bound = context.limit(Limit.GRID_SIDE);
      if (lines.size() >= bound) {
        throw Limit.GRID_SIDE.exceeded("there are too many " + name, bound, place);
      }
      lines.add(List.copyOf(clue));
      places.add(place);
    }

    private List<List<Block>> givenOr(int count, IntFunction<List<Block>> derived) {
      return lines.isEmpty() ? IntStream.range(0, count).mapToObj(derived).toList() : lines;
    }

    private String placeOf(int index) {
      return lines.isEmpty() ? "" : places.get(index);
    }
  }

  private final String location;
  private final Omitted omitted;
  private final ReadContext context;
  private final Clues rows = new Clues("rows");
  private final Clues columns = new Clues("columns");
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
  }

  /** The clues of the rows, from the top. */
  public Clues rows() {
    return rows;
  }

  /** The clues of the columns, from the left. */
  public Clues columns() {
    return columns;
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
        picture == null ? rows.lines : rows.givenOr(picture.height(), picture::rowClue);
    List<List<Block>> down =
        picture == null ? columns.lines : columns.givenOr(picture.width(), picture::columnClue);
    if (across.isEmpty() || down.isEmpty()) {
      String missing = (across.isEmpty() ? rows : columns).name;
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

  /** Where the parts stand in the file, for {@code ReadContext.accept}. */
  public FlawLocations locations() {
    return new FlawLocations(location).clues(rows::placeOf, columns::placeOf).goal(goalLocation);
  }
}
