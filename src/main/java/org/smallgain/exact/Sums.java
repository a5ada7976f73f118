package org.smallgain.exact;

import java.util.List;
import java.util.function.IntFunction;

/** Exact sums of products. */
public final class Sums {
  private Sums() {}

  /** The value of {@code constant + Σ left(k) right(k)} over k below {@code terms}. */
  public static Rational of(
      Rational constant, int terms, IntFunction<Rational> left, IntFunction<Rational> right) {
    Rational sum = constant;
    for (int k = 0; k < terms; k++) {
      sum = sum.add(left.apply(k).multiply(right.apply(k)));
    }
    return sum;
  }

  /** An enclosure of that sum. */
  public static Interval enclose(
      Rational constant, int terms, IntFunction<Rational> left, IntFunction<Rational> right) {
    Interval sum = Interval.of(constant);
    for (int k = 0; k < terms; k++) {
      sum = sum.add(Interval.of(left.apply(k)).multiply(Interval.of(right.apply(k))));
    }
    return sum;
  }

  /** The exact sign of that sum. Intervals settle it quickly unless it is close to zero. */
  public static int sign(
      Rational constant, int terms, IntFunction<Rational> left, IntFunction<Rational> right) {
    Interval sum = enclose(constant, terms, left, right);
    if (sum.contains(0)) {
      Cancellation.check();
      return of(constant, terms, left, right).signum();
    }
    return sum.isPositive() ? 1 : -1;
  }

  /** The scalar product of two vectors of one length. */
  public static Rational dot(List<Rational> left, List<Rational> right) {
    return of(Rational.ZERO, left.size(), left::get, right::get);
  }
}
