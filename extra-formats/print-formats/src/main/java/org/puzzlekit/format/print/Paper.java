package org.puzzlekit.format.print;

import org.puzzlekit.api.Context;

/** A sheet's size in points. */
record Paper(double width, double height) {
  /** Half an inch, which every desktop printer can reach. */
  static final double MARGIN = 36;

  static Paper of(Context context) {
    return context.option(PrintOptions.PAPER).equals("letter")
        ? new Paper(612, 792)
        : new Paper(595.276, 841.89);
  }

  Paper turned() {
    return new Paper(/* width= */ height, /* height= */ width);
  }

  /** The width between the margins. */
  double textWidth() {
    return width - 2 * MARGIN;
  }
}
