package org.puzzlekit.format.numbers;

import java.util.Locale;

/** All that the three formats differ in. */
enum NumberDialect {
  MK(true, " ", "#\n"),
  NIN(false, " ", ""),
  CWD(true, "\n", "\n");

  final boolean heightFirst;
  private final String betweenSizes;

  /** What stands between the rows and the columns. */
  final String divider;

  NumberDialect(boolean heightFirst, String betweenSizes, String divider) {
    this.heightFirst = heightFirst;
    this.betweenSizes = betweenSizes;
    this.divider = divider;
  }

  String header(int width, int height) {
    return (heightFirst ? height : width) + betweenSizes + (heightFirst ? width : height) + "\n";
  }

  String extension() {
    return name().toLowerCase(Locale.ROOT);
  }
}
