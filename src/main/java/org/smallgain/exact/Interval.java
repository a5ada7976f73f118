package org.smallgain.exact;

/**
 * A closed interval of reals with double end points. Every operation rounds outward, so the result
 * holds the exact result for any reals taken from the operands. An end may be infinite, and an
 * operation with no meaningful answer gives the whole line.
 */
public record Interval(double lo, double hi) {
  public static final Interval ZERO = new Interval(0, 0);
  public static final Interval ONE = new Interval(1, 1);
  public static final Interval WHOLE =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  public Interval {
    if (!(lo <= hi) || lo == Double.POSITIVE_INFINITY || hi == Double.NEGATIVE_INFINITY) {
      lo = Double.NEGATIVE_INFINITY;
      hi = Double.POSITIVE_INFINITY;
    }
  }

  /** The interval that holds just this double. */
  public static Interval of(double value) {
    return new Interval(value, value);
  }

  /** An interval a few units in the last place wide; zero stays exact. */
  public static Interval of(Rational value) {
    return value.isZero() ? ZERO : outward(value.doubleValue(), value.doubleValue());
  }

  private static Interval outward(double lo, double hi) {
    return new Interval(Math.nextDown(lo), Math.nextUp(hi));
  }

  /** Whether this is exactly the number zero. */
  public boolean isZero() {
    return lo == 0 && hi == 0;
  }

  public boolean isPositive() {
    return lo > 0;
  }

  public boolean isNegative() {
    return hi < 0;
  }

  public boolean isFinite() {
    return Double.isFinite(lo) && Double.isFinite(hi);
  }

  public boolean contains(double value) {
    return lo <= value && value <= hi;
  }

  /** Some double near the middle of a finite interval. */
  public double mid() {
    return lo / 2 + hi / 2;
  }

  /** An upper bound on the distance from {@link #mid} to any member. */
  public double radius() {
    return subtract(of(mid())).magnitude();
  }

  /** The largest absolute value of a member. */
  public double magnitude() {
    return Math.max(Math.abs(lo), Math.abs(hi));
  }

  public Interval negate() {
    return new Interval(-hi, -lo);
  }

  public Interval add(Interval other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    return outward(lo + other.lo, hi + other.hi);
  }

  public Interval subtract(Interval other) {
    return add(other.negate());
  }

  public Interval multiply(Interval other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    return span(lo * other.lo, lo * other.hi, hi * other.lo, hi * other.hi);
  }

  /** Divides; the whole line if the divisor holds zero. */
  public Interval divide(Interval other) {
    if (other.contains(0)) {
      return WHOLE;
    }
    return isZero() ? ZERO : span(lo / other.lo, lo / other.hi, hi / other.lo, hi / other.hi);
  }

  // A NaN, from 0 times infinity, passes through min and max and widens to the whole line.
  private static Interval span(double a, double b, double c, double d) {
    return outward(
        Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
  }

  /** The smallest interval that holds both. */
  public Interval hull(Interval other) {
    return new Interval(Math.min(lo, other.lo), Math.max(hi, other.hi));
  }
}
