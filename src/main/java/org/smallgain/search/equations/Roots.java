package org.smallgain.search.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Interval;
import org.smallgain.exact.IntervalFunctions;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Sturm;
import org.smallgain.model.Formula;
import org.smallgain.model.Quotient;
import org.smallgain.model.Signs;
import org.smallgain.model.Span;

/**
 * The positive roots of a formula in one species, in rising order. Each range holds a root, and is
 * exact where the root is found to be rational.
 *
 * @param complete whether it is proved that there is one root in each range and none elsewhere
 */
public record Roots(List<Range> found, boolean complete) {
  private static final Rational HALF = Rational.near(0.5);
  private static final Rational NARROW = Rational.near(1e-14);
  private static final int DECADES = 30;
  private static final int POINTS_PER_DECADE = 20;

  /** Takes a formula that is defined for all positive values. */
  public static Roots of(Formula f) {
    Quotient quotient = Quotient.of(f);
    Formula core = quotient.core();
    if (core.variables().size() != 1) {
      return new Roots(List.of(), Signs.of(core) != 0);
    }
    Optional<List<Rational>> coefficients = quotient.coefficients();
    if (coefficients.filter(c -> c.size() == 2).isPresent()) {
      Rational root = coefficients.get().get(1).divide(coefficients.get().get(0)).negate();
      return new Roots(root.signum() > 0 ? List.of(Range.of(root)) : List.of(), true);
    }
    Optional<Sturm> sturm = coefficients.flatMap(Sturm::of);
    if (sturm.isPresent()) {
      List<Range> found = new ArrayList<>();
      isolate(sturm.get(), Rational.ZERO, sturm.get().rootBound(), found);
      return new Roots(found, true);
    }
    List<Range> found = signChanges(core);
    return new Roots(found, areAll(core, found));
  }

  private static void isolate(Sturm sturm, Rational lower, Rational upper, List<Range> found) {
    int count = sturm.rootsBetween(lower, upper);
    if (count == 1 && sturm.squareFreeSign(upper) != 0) {
      found.add(refine(sturm, lower, upper));
    } else if (count > 0) {
      Rational middle = lower.add(upper).multiply(HALF);
      isolate(sturm, lower, middle, found);
      if (sturm.squareFreeSign(middle) == 0) {
        found.add(Range.of(middle));
      }
      isolate(sturm, middle, upper, found);
    }
  }

  /** Bisects until only one multiple of 1/denominator is left to try as the exact root. */
  private static Range refine(Sturm sturm, Rational lower, Rational upper) {
    Rational denominator = sturm.commonDenominator();
    int signAbove = sturm.squareFreeSign(upper);
    while (upper.subtract(lower).multiply(denominator).compareTo(HALF) > 0
        || upper.subtract(lower).compareTo(lower.multiply(NARROW)) > 0) {
      Cancellation.check();
      Rational middle = lower.add(upper).multiply(HALF);
      int sign = sturm.squareFreeSign(middle);
      if (sign == 0) {
        return Range.of(middle);
      } else if (sign == signAbove) {
        upper = middle;
      } else {
        lower = middle;
      }
    }
    Rational scaled = upper.multiply(denominator);
    Rational candidate =
        Rational.of(scaled.numerator().divide(scaled.denominator()), denominator.numerator());
    // The lower end itself may be the root before this one.
    return candidate.compareTo(lower) > 0 && sturm.squareFreeSign(candidate) == 0
        ? Range.of(candidate)
        : Estimates.widened(new Range(lower, upper), NARROW.doubleValue());
  }

  private static int sign(Formula f, double x) {
    Interval[] point = new Interval[f.variables().first() + 1];
    Arrays.fill(point, Interval.of(x));
    return IntervalFunctions.sign(f.enclose(point));
  }

  private static List<Range> signChanges(Formula f) {
    List<Range> found = new ArrayList<>();
    int lastSign = 0;
    double last = 0;
    for (int k = -DECADES * POINTS_PER_DECADE; k <= DECADES * POINTS_PER_DECADE; k++) {
      Cancellation.check();
      double x = Math.pow(10, (double) k / POINTS_PER_DECADE);
      int sign = sign(f, x);
      if (sign * lastSign < 0) {
        found.add(enclose(f, edge(f, last, x), edge(f, x, last)));
      }
      if (sign != 0) {
        lastSign = sign;
        last = x;
      }
    }
    return found;
  }

  /** The last point on the way from one place to another that still has the first one's sign. */
  private static double edge(Formula f, double from, double to) {
    int sign = sign(f, from);
    for (int k = 0; k < 60; k++) {
      double middle = from / 2 + to / 2;
      if (sign(f, middle) == sign) {
        from = middle;
      } else {
        to = middle;
      }
    }
    return from;
  }

  private static Range enclose(Formula f, double one, double other) {
    Range tight = Range.of(Interval.of(one).hull(Interval.of(other)));
    Range guess = Range.of(Estimates.guess(one / 2 + other / 2));
    // The checker arranges the terms in its own way, and so needs some room to see the signs.
    return tight.contains(guess) && f.at(i -> guess.lower()).isZero()
        ? guess
        : Estimates.widened(tight, Math.min(0.01, 8 * Math.abs(other - one) / one + 1e-14));
  }

  private static boolean areAll(Formula f, List<Range> found) {
    Formula slope = f.derivative(f.variables().first());
    Rational from = Rational.ZERO;
    for (Range root : found) {
      if (!keepsSign(f, Span.of(from, root.lower()))
          || !keepsSign(slope, Span.of(root.lower(), root.upper()))) {
        return false;
      }
      from = root.upper();
    }
    return keepsSign(f, new Span(from, Optional.empty()));
  }

  private static boolean keepsSign(Formula f, Span span) {
    return Signs.positive(f, span) || Signs.positive(f.negate(), span);
  }
}
