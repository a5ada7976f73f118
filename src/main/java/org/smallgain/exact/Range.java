package org.smallgain.exact;

/** The reals from one exact number to another. Equal ends stand for an exactly known value. */
public record Range(Rational lower, Rational upper) {
  public static final Range ZERO = of(Rational.ZERO);

  public static Range of(Rational value) {
    return new Range(value, value);
  }

  /** The same set as a finite interval. */
  public static Range of(Interval interval) {
    return new Range(Rational.exactly(interval.lo()), Rational.exactly(interval.hi()));
  }

  public boolean isExact() {
    return lower.equals(upper);
  }

  public boolean contains(Range other) {
    return lower.compareTo(other.lower) <= 0 && other.upper.compareTo(upper) <= 0;
  }

  public Interval toInterval() {
    return Interval.of(lower).hull(Interval.of(upper));
  }

  /** A double near the middle, for display. */
  public double approximate() {
    return isExact() ? lower.doubleValue() : lower.doubleValue() / 2 + upper.doubleValue() / 2;
  }
}
