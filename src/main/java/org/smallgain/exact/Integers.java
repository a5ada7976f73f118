package org.smallgain.exact;

import java.math.BigInteger;
import java.util.Arrays;

/** Fraction-free elimination, which is far quicker than reducing a fraction at every step. */
public final class Integers {
  /** The most {@link #work} that one step of a proof may ask for: some seconds' worth. */
  public static final long MOST_WORK = 40_000_000;

  private Integers() {}

  /**
   * The cost of exact elimination on m rows whose entries take w bits over a common denominator:
   * {@code m³ (1 + ⌊m w / 1024⌋²)}. It stops counting once it is past {@link #MOST_WORK}.
   */
  public static double work(Rational[][] rows) {
    double work = Math.pow(rows.length, 3);
    BigInteger common = BigInteger.ONE;
    long longest = 0;
    for (Rational[] row : rows) {
      for (int j = 0; j < row.length && work <= MOST_WORK; j++) {
        common = leastMultiple(common, row[j].denominator());
        longest = Math.max(longest, row[j].numerator().bitLength());
        long length = rows.length * (longest + common.bitLength()) / 1024;
        work = Math.pow(rows.length, 3) * (1 + Math.pow((double) length, 2));
      }
    }
    return work;
  }

  private static BigInteger leastMultiple(BigInteger one, BigInteger other) {
    Cancellation.check();
    return one.multiply(other.divide(one.gcd(other)));
  }

  /** The least common denominator of some numbers. */
  static BigInteger commonDenominator(Rational[] values) {
    return Arrays.stream(values)
        .map(Rational::denominator)
        .reduce(BigInteger.ONE, Integers::leastMultiple);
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
