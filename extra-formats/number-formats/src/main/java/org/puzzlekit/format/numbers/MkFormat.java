package org.puzzlekit.format.numbers;

import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.model.nonogram.Nonogram;

/** Height and width, the rows, a line with {@code #}, the columns. */
public final class MkFormat extends NumberFormat {
  // Makefiles use .mk too.
  private static final FormatInfo INFO =
      FormatInfo.builder("mk", "Nonogram numbers (.mk)")
          .neverCertain()
          .sharedExtensions("mk")
          .kinds(Nonogram.KIND)
          .build();

  /** For the service loader. */
  public MkFormat() {
    super(NumberDialect.MK);
  }

  @Override
  public FormatInfo info() {
    return INFO;
  }
}
