package org.puzzlekit.api.kind;

import static java.util.Objects.requireNonNull;

import org.puzzlekit.model.Rgb;

/** What the user asks of a drawing. Each {@code with} method returns a changed copy. */
public final class DrawOptions {
  /** The unsolved puzzle, with black blocks. */
  public static final DrawOptions DEFAULT = new DrawOptions(false, Rgb.BLACK, false);

  private final boolean solution;
  private final Rgb blockColor;
  private final boolean small;

  private DrawOptions(boolean solution, Rgb blockColor, boolean small) {
    this.small = small;
    this.solution = solution;
    this.blockColor = requireNonNull(blockColor);
  }

  /** Whether the answers should be drawn, if the puzzle has them. */
  public boolean wantsSolution() {
    return solution;
  }

  /**
   * Whether it is a small solution at the back of a booklet, which needs no clues round the grid.
   */
  public boolean isSmall() {
    return small;
  }

  /** A copy that asks for a small solution, or does not. */
  public DrawOptions withSmall(boolean small) {
    return new DrawOptions(solution, blockColor, small);
  }

  /** The colour for large dark areas, which is grey if the user wants to save ink. */
  public Rgb blockColor() {
    return blockColor;
  }

  /** A copy that asks for the answers, or does not. */
  public DrawOptions withSolution(boolean solution) {
    return new DrawOptions(solution, blockColor, small);
  }

  /** A copy with another colour for large dark areas. */
  public DrawOptions withBlockColor(Rgb blockColor) {
    return new DrawOptions(solution, blockColor, small);
  }
}
