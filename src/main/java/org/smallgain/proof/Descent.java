package org.smallgain.proof;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallgain.exact.Interval;
import org.smallgain.exact.IntervalFunctions;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Subdivision;
import org.smallgain.model.Formula;
import org.smallgain.model.Quotient;
import org.smallgain.model.Signs;
import org.smallgain.model.TermBalance;

/**
 * Tests on a cell that {@code (x - x*) · pull} is negative, except at the equilibrium x*. For two
 * species. The pull is zero at x*, or for an absent species not positive.
 */
final class Descent {
  private final List<Formula> pull;
  private final List<Formula> slopes;
  private final Interval[] centre;

  Descent(List<Formula> pull, List<Range> equilibrium) {
    this.pull = pull;
    slopes = pull.stream().flatMap(f -> IntStream.range(0, 2).mapToObj(f::derivative)).toList();
    centre = equilibrium.stream().map(Range::toInterval).toArray(Interval[]::new);
    Obligations.require(
        slopes.stream().allMatch(Formula::isShort), "formula", "the equations are too long");
  }

  boolean holdsOn(Interval[] cell) {
    return fromMiddle(cell) || fromEquilibrium(cell);
  }

  /** The same on the whole open quadrant, first cut in four at these abundances. */
  boolean holdsEverywhere(Interval[] scale) {
    // Species 2 and 3 stand for the equilibrium's abundances.
    Formula fall = Formula.ZERO;
    for (int i = 0; i < 2; i++) {
      Formula at = centre[i].isZero() ? Formula.ZERO : Formula.species(2 + i);
      fall = fall.add(at.subtract(Formula.species(i)).multiply(pull.get(i)));
    }
    Quotient quotient = Quotient.of(fall);
    int sign = quotient.divisors().stream().mapToInt(Signs::of).reduce(1, (a, b) -> a * b);
    TermBalance far = new TermBalance(quotient.core().multiply(Rational.of(sign)));
    ToIntFunction<Interval[]> test =
        cell ->
            directly(cell)
                    || holdsOn(cell)
                    || (reachesAnEnd(cell)
                        && far.isPositiveOn(
                            new Interval[] {cell[0], cell[1], centre[0], centre[1]}))
                ? 1
                : 0;
    return halves(scale[0])
        .allMatch(
            x -> halves(scale[1]).allMatch(y -> Subdivision.covers(new Interval[] {x, y}, test)));
  }

  private static Stream<Interval> halves(Interval cut) {
    double at = cut.magnitude();
    return Stream.of(
        new Interval(0, at),
        new Interval(Math.min(at, Double.MAX_VALUE), Double.POSITIVE_INFINITY));
  }

  private static boolean reachesAnEnd(Interval[] cell) {
    return Arrays.stream(cell).anyMatch(side -> !side.isPositive() || !side.isFinite());
  }

  private boolean directly(Interval[] cell) {
    Interval value = Interval.ZERO;
    for (int i = 0; i < 2; i++) {
      value =
          value.add(
              IntervalFunctions.times(cell[i].subtract(centre[i]), pull.get(i).enclose(cell)));
    }
    return value.isNegative();
  }

  /**
   * By the mean value theorem, the pull at {@code m + e} is {@code pull(m) + D e}, where m is the
   * middle of the cell and D is among the slopes. The product is collected by powers of e.
   */
  private boolean fromMiddle(Interval[] cell) {
    Interval[] middle = {Interval.of(cell[0].mid()), Interval.of(cell[1].mid())};
    if (reachesAnEnd(middle)) {
      return false;
    }
    Interval[] away = {middle[0].subtract(centre[0]), middle[1].subtract(centre[1])};
    Interval[] e = {cell[0].subtract(middle[0]), cell[1].subtract(middle[1])};
    List<Interval> d = slopes.stream().map(f -> f.enclose(cell)).toList();
    Interval value = d.get(1).add(d.get(2)).multiply(e[0]).multiply(e[1]);
    for (int j = 0; j < 2; j++) {
      Interval atMiddle = pull.get(j).enclose(middle);
      Interval linear =
          atMiddle.add(away[0].multiply(d.get(j))).add(away[1].multiply(d.get(2 + j)));
      value =
          value
              .add(away[j].multiply(atMiddle))
              .add(linear.add(d.get(3 * j).multiply(e[j])).multiply(e[j]));
    }
    return value.isNegative();
  }

  /**
   * By the same theorem from x*, the product is at most a quadratic form, which must be definite.
   */
  private boolean fromEquilibrium(Interval[] cell) {
    Interval[] way = {cell[0].hull(centre[0]), cell[1].hull(centre[1])};
    Interval[] own = new Interval[2];
    for (int i = 0; i < 2; i++) {
      own[i] = Interval.of(slopes.get(3 * i).enclose(way).hi());
      if (centre[i].isZero() && way[i].isFinite()) {
        // An absent species adds x times its pull at x*, which is at most x² times this.
        own[i] = own[i].add(pull.get(i).enclose(centre).divide(Interval.of(way[i].hi())));
      }
    }
    Interval cross =
        Interval.of(slopes.get(1).enclose(way).add(slopes.get(2).enclose(way)).magnitude());
    return own[0].isNegative()
        && Interval.of(4)
            .multiply(own[0])
            .multiply(own[1])
            .subtract(cross.multiply(cross))
            .isPositive();
  }
}
