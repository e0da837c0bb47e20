package org.puzzlekit.format.numbers;

/** A line with the height and one with the width, the rows, a blank line, the columns. */
public final class CwdFormat extends NumberFormat {

  /** For the service loader. */
  public CwdFormat() {
    super(NumberDialect.CWD);
  }
}
