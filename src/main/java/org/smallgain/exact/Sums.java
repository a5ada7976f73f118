package org.smallgain.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** Exact sums of products. */
public final class Sums {
  private Sums() {}

  /**
   * The value of {@code constant + Σ left(k) right(k)} over k below {@code terms}. It is kept over
   * a common denominator, and reduced once.
   */
  public static Rational of(
      Rational constant, int terms, IntFunction<Rational> left, IntFunction<Rational> right) {
    BigDecimal sum = constant.top();
    BigInteger common = constant.bottom();
    for (int k = 0; k < terms; k++) {
      Cancellation.check();
      Rational x = left.apply(k);
      Rational y = right.apply(k);
      if (x.isZero() || y.isZero()) {
        continue;
      }
      BigDecimal top = x.top().multiply(y.top());
      BigInteger bottom = x.bottom().multiply(y.bottom());
      if (!bottom.equals(common)) {
        BigInteger shared = common.gcd(bottom);
        BigInteger missing = bottom.divide(shared);
        top = top.multiply(new BigDecimal(common.divide(shared)));
        sum = sum.multiply(new BigDecimal(missing));
        common = common.multiply(missing);
      }
      sum = sum.add(top);
    }
    return common.equals(BigInteger.ONE)
        ? Rational.of(sum)
        : Rational.of(sum).divide(Rational.of(common));
  }

  /** An enclosure of that sum. */
  public static Interval enclose(
      Rational constant, int terms, IntFunction<Rational> left, IntFunction<Rational> right) {
    return encloseRounded(
            terms, k -> left.apply(k).doubleValue(), k -> right.apply(k).doubleValue())
        .add(Interval.of(constant));
  }

  /**
   * An enclosure of {@code Σ left(k) right(k)}, given the {@link Rational#doubleValue} of each
   * factor. One bound covers all rounding; {@code proofs/arithmetic.md} derives it.
   */
  public static Interval encloseRounded(
      int terms, IntToDoubleFunction left, IntToDoubleFunction right) {
    Cancellation.check();
    double sum = 0;
    double size = 0;
    double factors = terms;
    for (int k = 0; k < terms; k++) {
      double x = left.applyAsDouble(k);
      double y = right.applyAsDouble(k);
      sum += x * y;
      size += Math.abs(x * y);
      factors += Math.abs(x) + Math.abs(y);
    }
    double error = (terms + 6.0) * 0x1p-52 * size + factors * Double.MIN_NORMAL;
    return Interval.of(sum).add(new Interval(-error, error));
  }

  /** The exact sign of that sum. Intervals settle it quickly unless it is close to zero. */
  public static int sign(
      Rational constant, int terms, IntFunction<Rational> left, IntFunction<Rational> right) {
    Interval sum = enclose(constant, terms, left, right);
    if (sum.contains(0)) {
      return of(constant, terms, left, right).signum();
    }
    return sum.isPositive() ? 1 : -1;
  }

  /** The scalar product of two vectors of one length. */
  public static Rational dot(List<Rational> left, List<Rational> right) {
    return of(Rational.ZERO, left.size(), left::get, right::get);
  }
}
