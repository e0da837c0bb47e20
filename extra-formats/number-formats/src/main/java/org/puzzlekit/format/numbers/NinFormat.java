package org.puzzlekit.format.numbers;

import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.model.nonogram.Nonogram;

/** Width and height, the rows, the columns. */
public final class NinFormat extends NumberFormat {
  private static final FormatInfo INFO =
      FormatInfo.builder("nin", "Nonogram numbers (.nin)")
          .neverCertain()
          .extensions("nin")
          .kinds(Nonogram.KIND)
          .build();

  /** For the service loader. */
  public NinFormat() {
    super(NumberDialect.NIN);
  }

  @Override
  public FormatInfo info() {
    return INFO;
  }
}
