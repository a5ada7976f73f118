package org.smallgain.search.equations;

import java.math.RoundingMode;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.search.numeric.Decimals;

/** Turns estimates of a root into an exact value, or a range, to try. */
final class Estimates {
  private static final double CLOSE = 1e-12;
  private static final long LARGEST_DENOMINATOR = 100_000;

  private Estimates() {}

  /** The range widened at each end by a share of its value. */
  static Range widened(Range range, double share) {
    return new Range(
        range.lower().multiply(Rational.near(1 - share)).round(Decimals.FULL, RoundingMode.FLOOR),
        range
            .upper()
            .multiply(Rational.near(1 + share))
            .round(Decimals.FULL, RoundingMode.CEILING));
  }

  /** A guess at the exact value of a positive estimate: a small fraction times a power of ten. */
  static Rational guess(double value) {
    int exponent = (int) Math.floor(Math.log10(value));
    double mantissa = value / Math.pow(10, exponent);
    for (long denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
      double numerator = mantissa * denominator;
      if (Math.abs(numerator - Math.rint(numerator)) < CLOSE * numerator) {
        return Rational.of(Math.round(numerator), denominator)
            .multiply(Rational.of(10).pow(exponent));
      }
    }
    return Decimals.of(value, 11);
  }
}
