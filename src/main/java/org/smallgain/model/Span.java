package org.smallgain.model;

import java.util.Optional;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Rational;

/** An open interval of positive abundances. Without an upper end it has no bound. */
public record Span(Rational lower, Optional<Rational> upper) {
  public static final Span POSITIVE = new Span(Rational.ZERO, Optional.empty());

  public Span {
    lower = Formula.small(lower.max(Rational.ZERO));
    upper = upper.map(Formula::small);
  }

  public static Span of(Rational lower, Rational upper) {
    return new Span(lower, Optional.of(upper));
  }

  boolean isEmpty() {
    return upper.isPresent() && upper.get().compareTo(lower) <= 0;
  }

  /** A closed interval around it, without negative numbers. */
  Interval hull() {
    return new Interval(
        Math.max(0, Interval.of(lower).lo()),
        upper.map(end -> Interval.of(end).hi()).orElse(Double.POSITIVE_INFINITY));
  }
}
