package org.puzzlekit.solver.belief;

/**
 * Binary logarithms in fixed point. Tables make them several times quicker than {@link Math}, and
 * the same on every machine.
 */
public final class Logarithms {
  private static final int PLACES = 10;

  /** The logarithm of 2. */
  public static final int BIT = 1 << PLACES;

  private static final int FRACTION_BITS = 52;
  private static final long[] POWERS = new long[BIT];
  private static final int[] LOGARITHMS = new int[BIT];

  static {
    for (int step = 0; step < BIT; step++) {
      POWERS[step] = Double.doubleToRawLongBits(StrictMath.pow(2, (double) step / BIT));
      LOGARITHMS[step] =
          (int) Math.round(BIT * StrictMath.log1p((step + 0.5) / BIT) / StrictMath.log(2));
    }
  }

  private Logarithms() {}

  /** The number with this logarithm, which must lie within 1,000 bits of zero. */
  static double power(int logarithm) {
    long exponent = (long) (logarithm >> PLACES) << FRACTION_BITS;
    return Double.longBitsToDouble(POWERS[logarithm & (BIT - 1)] + exponent);
  }

  /** The logarithm of a number; that of a tiny one if it is not positive. */
  static int of(double number) {
    long bits = Math.max(0, Double.doubleToRawLongBits(number));
    int exponent = (int) (bits >>> FRACTION_BITS) - Double.MAX_EXPONENT;
    return exponent * BIT + LOGARITHMS[(int) (bits >>> (FRACTION_BITS - PLACES)) & (BIT - 1)];
  }
}
