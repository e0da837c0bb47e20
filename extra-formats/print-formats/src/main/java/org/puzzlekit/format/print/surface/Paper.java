package org.puzzlekit.format.print.surface;

import org.puzzlekit.api.Context;
import org.puzzlekit.format.print.options.PrintOptions;

/** A sheet's size in points. */
public record Paper(double width, double height) {
  /** Half an inch, which every desktop printer can reach. */
  public static final double MARGIN = 36;

  public static Paper of(Context context) {
    return context.option(PrintOptions.PAPER).equals("letter")
        ? new Paper(612, 792)
        : new Paper(595.276, 841.89);
  }

  public Paper turned() {
    return new Paper(/* width= */ height, /* height= */ width);
  }

  /** The width between the margins. */
  public double textWidth() {
    return width - 2 * MARGIN;
  }
}
