package org.smallgain.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.smallgain.exact.Interval;
import org.smallgain.exact.IntervalFunctions;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Sturm;
import org.smallgain.exact.Subdivision;

/**
 * Proves that a formula keeps one strict sign. An answer of 1 or -1 is a proof; 0 says nothing. The
 * caller must know that the formula is defined on the whole open orthant. See {@code
 * proofs/formulas.md}.
 */
public final class Signs {
  /** For one species. With more, each cell costs more and success is rarer, so fewer are cut. */
  private static final int MOST_CUTS = 1_000;

  private Signs() {}

  /** The sign on the open orthant. */
  public static int of(Formula f) {
    return on(f, Span.POSITIVE);
  }

  /** Whether it is proved positive when every species lies in the span. */
  public static boolean positive(Formula f, Span span) {
    return span.isEmpty() || on(f, span) > 0;
  }

  /** The sign when every species lies in the closed range. */
  public static int on(Formula f, Range range) {
    return range.isExact()
        ? of(f.at(i -> range.lower()))
        : IntervalFunctions.sign(f.enclose(cube(f, range.toInterval())));
  }

  private static int on(Formula f, Span span) {
    Quotient quotient = Quotient.of(f);
    int sign = ofNumerator(quotient, span);
    for (Formula divisor : quotient.divisors()) {
      sign *= sign == 0 ? 0 : on(divisor, span);
    }
    return sign;
  }

  private static int ofNumerator(Quotient quotient, Span span) {
    Formula core = quotient.core();
    List<Integer> signs = core.terms.values().stream().map(Rational::signum).distinct().toList();
    if (signs.size() <= 1
        && core.terms.keySet().stream()
            .allMatch(product -> product.powers.keySet().stream().allMatch(Atom::isPositive))) {
      return signs.isEmpty() ? 0 : signs.get(0);
    }
    if (core.variables().isEmpty()) {
      return IntervalFunctions.sign(core.enclose(new Interval[0]));
    }
    Optional<Sturm> sturm = quotient.coefficients().flatMap(Sturm::of);
    if (sturm.isPresent()) {
      Rational upper = span.upper().orElse(span.lower().add(sturm.get().rootBound()));
      Rational middle = span.lower().add(upper).multiply(Rational.near(0.5));
      return sturm.get().rootsBetween(span.lower(), upper) == 0 ? on(core, Range.of(middle)) : 0;
    }
    if (!core.isShort()) {
      return 0;
    }
    int sign = IntervalFunctions.sign(core.enclose(cube(core, inside(span.hull()))));
    boolean holds = sign != 0 && subdivides(core.multiply(Rational.of(sign)), span);
    return holds ? sign : 0;
  }

  /** Some point of the interval, at which to see whether a sign is worth trying to prove. */
  private static Interval inside(Interval hull) {
    return Interval.of(hull.isFinite() ? hull.mid() : 3 * hull.lo() + Math.E);
  }

  private static boolean subdivides(Formula f, Span span) {
    List<Integer> variables = List.copyOf(f.variables());
    Interval[] box = new Interval[variables.size()];
    Arrays.fill(box, span.hull());
    ToIntFunction<Interval[]> sign;
    if (variables.size() == 1) {
      DerivativeChain chain = new DerivativeChain(f, span);
      sign = cell -> chain.sign(cell[variables.get(0)]);
    } else {
      TermBalance balance = new TermBalance(f);
      sign = cell -> f.enclose(cell).isPositive() || balance.isPositiveOn(cell) ? 1 : 0;
    }
    return Subdivision.covers(
        box,
        MOST_CUTS / variables.size() / variables.size(),
        sides -> {
          Interval[] cell = cube(f, Interval.ZERO);
          Interval[] sample = cell.clone();
          for (int k = 0; k < sides.length; k++) {
            cell[variables.get(k)] = sides[k];
            sample[variables.get(k)] = inside(sides[k]);
          }
          return f.enclose(sample).isNegative() ? -1 : sign.applyAsInt(cell);
        });
  }

  /** A box in which each species of the formula has this side. */
  private static Interval[] cube(Formula f, Interval side) {
    Interval[] box = new Interval[f.variables().isEmpty() ? 0 : f.variables().last() + 1];
    Arrays.fill(box, side);
    return box;
  }
}
