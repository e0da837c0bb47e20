package org.puzzlekit.format.numbers;

/** Height and width, the rows, a line with {@code #}, the columns. */
public final class MkFormat extends NumberFormat {

  /** For the service loader. */
  public MkFormat() {
    super(NumberDialect.MK);
  }
}
