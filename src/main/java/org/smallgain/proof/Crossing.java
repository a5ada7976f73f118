package org.smallgain.proof;

import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Formula;
import org.smallgain.model.Signs;
import org.smallgain.model.Span;

/**
 * Shows that a function of one species passes a level once, downward, at a point known only to lie
 * in a range. It must fall across the range, and be on the right side of the level outside it.
 */
record Crossing(Formula f, int species, Range point, Span span) {
  /**
   * f has one root in the span, which is in the range; it is positive before and negative after.
   */
  boolean throughZero() {
    return point.lower().compareTo(span.lower()) > 0 && between(Formula.ZERO, Formula.ZERO);
  }

  /** For each c in the range, {@code (f(x) - f(c))(x - c) < 0} at every other x of the span. */
  boolean throughItsOwnValue() {
    return between(f.at(species, point.lower()), f.at(species, point.upper()));
  }

  private boolean between(Formula before, Formula after) {
    Rational from = point.lower();
    Rational to = point.upper();
    return from.compareTo(to) <= 0
        && span.upper().stream().allMatch(end -> to.compareTo(end) < 0)
        && Signs.positive(f.subtract(before), Span.of(span.lower(), from))
        && Signs.positive(f.derivative(species).negate(), Span.of(from, to))
        && Signs.positive(after.subtract(f), new Span(to, span.upper()));
  }
}
