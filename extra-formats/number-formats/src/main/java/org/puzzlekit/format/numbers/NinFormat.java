package org.puzzlekit.format.numbers;

/** Width and height, the rows, the columns. */
public final class NinFormat extends NumberFormat {

  /** For the service loader. */
  public NinFormat() {
    super(NumberDialect.NIN);
  }
}
