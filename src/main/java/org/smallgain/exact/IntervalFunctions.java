package org.smallgain.exact;

/**
 * Elementary functions of intervals. A result holds the function's value at every real of the
 * operand where it is defined. Unlike {@link Interval}'s own operations, these keep a known sign,
 * so they are of use on intervals that reach 0 or infinity.
 *
 * <p>{@link Math} documents {@code exp}, {@code log} and {@code pow} as within one ulp of the exact
 * result. Two steps outward cover that, also where the spacing of doubles halves.
 */
public final class IntervalFunctions {
  private static final double LARGEST_WHOLE_EXPONENT = 1e9;

  private IntervalFunctions() {}

  /** 1 or -1 if every member has that sign, and 0 otherwise. */
  public static int sign(Interval x) {
    return x.isPositive() ? 1 : x.isNegative() ? -1 : 0;
  }

  public static Interval plus(Interval a, Interval b) {
    return signed(a.add(b), a.lo() >= 0 && b.lo() >= 0, a.hi() <= 0 && b.hi() <= 0);
  }

  public static Interval times(Interval a, Interval b) {
    double p = product(a.lo(), b.lo());
    double q = product(a.lo(), b.hi());
    double r = product(a.hi(), b.lo());
    double s = product(a.hi(), b.hi());
    return a.isZero() || b.isZero()
        ? Interval.ZERO
        : signed(
            new Interval(
                Math.nextDown(Math.min(Math.min(p, q), Math.min(r, s))),
                Math.nextUp(Math.max(Math.max(p, q), Math.max(r, s)))),
            (a.lo() >= 0 && b.lo() >= 0) || (a.hi() <= 0 && b.hi() <= 0),
            (a.lo() >= 0 && b.hi() <= 0) || (a.hi() <= 0 && b.lo() >= 0));
  }

  /** An infinite end is not a member, so zero times it is zero. */
  private static double product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  public static Interval exp(Interval x) {
    return signed(widened(Math.exp(x.lo()), Math.exp(x.hi())), true, false);
  }

  public static Interval log(Interval x) {
    return widened(Math.log(Math.max(x.lo(), 0)), Math.log(x.hi()));
  }

  /** A power with an exponent other than zero. */
  public static Interval power(Interval x, Rational exponent) {
    double k = exponent.doubleValue();
    if (k == Math.rint(k)
        && Math.abs(k) <= LARGEST_WHOLE_EXPONENT
        && exponent.equals(Rational.of((long) k))) {
      return k == 1 ? x : power(x, (long) k);
    }
    return x.lo() < 0 ? Interval.WHOLE : exp(times(Interval.of(exponent), log(x)));
  }

  private static Interval power(Interval x, long k) {
    if (x.lo() >= 0) {
      double a = Math.pow(Math.abs(x.lo()), (double) k);
      double b = Math.pow(Math.abs(x.hi()), (double) k);
      return signed(widened(Math.min(a, b), Math.max(a, b)), true, x.isZero() && k > 0);
    }
    Interval mirrored = power(new Interval(Math.max(-x.hi(), 0), -x.lo()), k);
    Interval left = k % 2 == 0 ? mirrored : mirrored.negate();
    return x.hi() <= 0 ? left : left.hull(power(new Interval(0, x.hi()), k));
  }

  private static Interval widened(double lo, double hi) {
    return new Interval(Math.nextDown(Math.nextDown(lo)), Math.nextUp(Math.nextUp(hi)));
  }

  private static Interval signed(Interval x, boolean nonNegative, boolean nonPositive) {
    return new Interval(
        nonNegative ? Math.max(x.lo(), 0) : x.lo(), nonPositive ? Math.min(x.hi(), 0) : x.hi());
  }
}
