package org.puzzlekit.api.support;

import java.util.function.Supplier;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;

/**
 * Holds what a reader builds against {@link Limit#PUZZLE_BYTES}, since a few bytes of a file can
 * ask for millions of cells, clues or nodes. Not thread-safe.
 */
public final class MemoryBudget {
  // With a lowered limit, an ordinary puzzle must still fit.
  private static final long LEAST_PARTS = Short.MAX_VALUE;

  private final long limit;
  private final long most;
  private final String tooMany;
  private long spent;

  /**
   * Allows one part for each so many bytes of the limit.
   *
   * @param tooMany the start of the error message, such as "there are too many clues"
   */
  public MemoryBudget(Context context, int bytesPerPart, String tooMany) {
    this.limit = context.limit(Limit.PUZZLE_BYTES);
    this.most = Math.max(limit / bytesPerPart, LEAST_PARTS);
    this.tooMany = tooMany;
  }

  /**
   * Counts parts before they are built.
   *
   * @throws FormatException if they are more than the limit allows
   */
  public void spend(long parts, Supplier<String> location) throws FormatException {
    spent += parts;
    if (spent > most) {
      throw Limit.PUZZLE_BYTES.exceeded(tooMany, limit, location.get());
    }
  }

  /** Starts again, for the next puzzle of a bundle. */
  public void reset() {
    spent = 0;
  }
}
