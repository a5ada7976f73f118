package org.smallgain.proof;

import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Formula;
import org.smallgain.model.Signs;
import org.smallgain.model.Span;
import org.smallgain.model.VectorField;

/**
 * Volterra's function of two species, {@code V = Σ c_i (x_i - x*_i - x*_i ln(x_i / x*_i))}, and the
 * tests that it falls. F_i is the growth rate per head. See {@code proofs/volterra.md}.
 */
final class VolterraFunction {
  final SteadyState state;
  private final List<Rational> weights;

  /** {@code c_i F_i}, so that {@code V' = (x - x*) · pull}. */
  final List<Formula> pull;

  VolterraFunction(EquationStep.Premises given, List<Range> equilibrium, List<Rational> weights) {
    given.requireDefined(2);
    VectorField field = given.field;
    this.weights = weights;
    state = SteadyState.check(field, equilibrium);
    Obligations.requirePositive(weights, field.species(), "the weight");
    pull =
        IntStream.range(0, 2).mapToObj(i -> field.perCapita(i).multiply(weights.get(i))).toList();
  }

  private Formula slope(int i, int j) {
    return pull.get(i).derivative(j);
  }

  /** Whether the species act on each other linearly, and the two effects cancel in V'. */
  private boolean isSeparated() {
    return slope(0, 1).constant().isPresent() && slope(0, 1).add(slope(1, 0)).isZero();
  }

  /** Whether V' is zero everywhere, around an interior equilibrium. */
  boolean isConserved() {
    return state.isInterior() && isSeparated() && slope(0, 0).isZero() && slope(1, 1).isZero();
  }

  /** Whether V' is a sum of two terms, neither positive on its span, and LaSalle leaves only x*. */
  boolean fallsTermByTerm(List<Span> spans) {
    if (!isSeparated()) {
      return false;
    }
    boolean[] pinned = new boolean[2];
    for (int i = 0; i < 2; i++) {
      Formula own = pull.get(i).at(1 - i, Rational.ONE);
      boolean limited = !slope(i, i).isZero();
      if (limited
          && !new Crossing(own, i, state.point().get(i), spans.get(i)).throughItsOwnValue()) {
        return false;
      }
      pinned[i] = limited || (state.isAbsent(i) && state.sign(pull.get(i)) < 0);
    }
    return IntStream.range(0, 2)
        .allMatch(
            i -> pinned[i] || (pinned[1 - i] && !state.isAbsent(1 - i) && !slope(0, 1).isZero()));
  }

  /** Whether V' is negative on the open quadrant and on the axes that hold x*, except at x*. */
  boolean fallsStrictly() {
    // Any scale would do. For an absent species this one makes the two terms of V alike in size.
    Interval[] scale = new Interval[2];
    for (int i = 0; i < 2; i++) {
      Range value = state.point().get(i);
      scale[i] =
          state.isAbsent(i) ? Interval.ONE.divide(Interval.of(weights.get(i))) : value.toInterval();
    }
    return IntStream.range(0, 2).allMatch(i -> !state.isAbsent(1 - i) || fallsAlongAxis(i))
        && new Descent(pull, state.point()).holdsEverywhere(scale);
  }

  private boolean fallsAlongAxis(int i) {
    Formula alone = pull.get(i).at(1 - i, Rational.ZERO);
    return state.isAbsent(i)
        ? Signs.of(alone) < 0
        : new Crossing(alone, i, state.point().get(i), Span.POSITIVE).throughZero();
  }
}
