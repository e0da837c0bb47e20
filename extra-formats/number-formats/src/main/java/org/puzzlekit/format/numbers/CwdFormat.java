package org.puzzlekit.format.numbers;

import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.model.nonogram.Nonogram;

/** A line with the height and one with the width, the rows, a blank line, the columns. */
public final class CwdFormat extends NumberFormat {
  private static final FormatInfo INFO =
      FormatInfo.builder("cwd", "Nonogram numbers (.cwd)")
          .neverCertain()
          .extensions("cwd")
          .kinds(Nonogram.KIND)
          .build();

  /** For the service loader. */
  public CwdFormat() {
    super(NumberDialect.CWD);
  }

  @Override
  public FormatInfo info() {
    return INFO;
  }
}
