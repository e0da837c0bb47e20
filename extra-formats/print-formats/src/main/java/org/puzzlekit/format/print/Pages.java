package org.puzzlekit.format.print;

/** Where a page layout gets its sheets. */
interface Pages {
  /** Ends the current page, if any, and starts another. */
  Surface next(Paper paper);
}
