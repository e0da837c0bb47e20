package org.puzzlekit.format.print.surface;

/** Writes coordinates briefly, and the same in every locale. */
public final class Decimals {
  private Decimals() {}

  /** The value to three decimal places, without trailing zeros. */
  public static String of(double value) {
    long thousandths = Math.round(Math.abs(value) * 1000);
    String whole = (value < 0 && thousandths > 0 ? "-" : "") + thousandths / 1000;
    long fraction = thousandths % 1000;
    if (fraction == 0) {
      return whole;
    }
    int digits = fraction % 100 == 0 ? 1 : fraction % 10 == 0 ? 2 : 3;
    return whole + "." + Long.toString(1000 + fraction).substring(1, 1 + digits);
  }
}
