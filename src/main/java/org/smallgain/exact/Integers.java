package org.smallgain.exact;

import java.math.BigInteger;
import java.util.Arrays;

/** Fraction-free elimination, which is far quicker than reducing a fraction at every step. */
public final class Integers {
  private Integers() {}

  /** The least common denominator of some numbers. */
  static BigInteger commonDenominator(Rational[] values) {
    BigInteger common = BigInteger.ONE;
    for (Rational value : values) {
      BigInteger denominator = value.denominator();
      common = common.multiply(denominator.divide(common.gcd(denominator)));
    }
    return common;
  }

  /** The numbers times a multiple of their common denominator. */
  static BigInteger[] scaled(Rational[] values, BigInteger factor) {
    return Arrays.stream(values)
        .map(value -> value.numerator().multiply(factor.divide(value.denominator())))
        .toArray(BigInteger[]::new);
  }

  /** The numbers times their common denominator. */
  public static BigInteger[] scaled(Rational[] values) {
    return scaled(values, commonDenominator(values));
  }

  /**
   * Bareiss's step: clears one column of a row. Every entry stays a minor of the first matrix, so
   * the division by the previous pivot leaves no remainder.
   */
  public static void eliminate(
      BigInteger[] row, BigInteger[] pivotRow, int column, BigInteger previous) {
    Cancellation.check();
    BigInteger factor = row[column];
    for (int j = 0; j < row.length; j++) {
      row[j] =
          row[j].multiply(pivotRow[column]).subtract(factor.multiply(pivotRow[j])).divide(previous);
    }
  }
}
