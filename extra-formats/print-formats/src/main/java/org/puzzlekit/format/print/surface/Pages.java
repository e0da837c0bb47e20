package org.puzzlekit.format.print.surface;

/** Where a page layout gets its sheets. */
public interface Pages {
  /** A page in the making. */
  interface Sheet extends Surface {
    /** Runs the drawing, of which only what lies in the rectangle shows. */
    void clip(double x, double y, double width, double height, Runnable drawing);
  }

  /** Ends the current page, if any, and starts another. */
  Sheet next(Paper paper);
}
