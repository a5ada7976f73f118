package org.smallgain.search.planar;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Formula;
import org.smallgain.model.VectorField;
import org.smallgain.proof.SteadyState;
import org.smallgain.search.equations.Linearisation;
import org.smallgain.search.numeric.Decimals;
import org.smallgain.simulation.RightHandSide;

/** Weights for Volterra's function at an equilibrium of two species. */
final class Weights {
  private static final int SAMPLES_EACH_WAY = 30;
  private static final double NEAREST = 0.003;
  private static final double STRIDE = 1.35;

  /** The units of an absent species are unknown, so its samples are this far apart in logarithm. */
  private static final double ABSENT_STRIDE = 1.1;

  /** How far to go from one bound on the ratio, when there is no other. */
  private static final double ROOM = 8;

  private final VectorField field;
  private final SteadyState state;

  /** The derivatives of the growth rates per head, at the equilibrium. */
  private final Rational[][] slope = new Rational[2][2];

  Weights(VectorField field, SteadyState state) {
    this.field = field;
    this.state = state;
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        slope[i][j] = value(field.perCapita(i).derivative(j));
      }
    }
  }

  private Rational value(Formula f) {
    return state.isContinuous(f)
        ? state.exactly(f).orElseGet(() -> Decimals.of(Linearisation.estimate(state.enclose(f)), 8))
        : Rational.ZERO;
  }

  /**
   * The paper's weights, which make the two species' effects on each other equal in size. Where one
   * effect is missing, the other is weighed against self-limitation.
   */
  List<Rational> local() {
    Rational back = slope[0][1].abs();
    Rational forth = slope[1][0].abs();
    Rational room = slope[0][0].multiply(slope[1][1]).abs();
    if (back.isZero() == forth.isZero() || room.isZero()) {
      return withRatio(back.isZero() || forth.isZero() ? Rational.ONE : back.divide(forth));
    }
    return withRatio(back.isZero() ? room.divide(forth.pow(2)) : back.pow(2).divide(room));
  }

  /** As in the paper, the prey's weight is 1 over its abundance. */
  private List<Rational> withRatio(Rational ratio) {
    boolean secondIsPrey = slope[0][1].signum() > 0 && slope[1][0].signum() < 0;
    int unit = state.isAbsent(0) || (secondIsPrey && !state.isAbsent(1)) ? 1 : 0;
    Rational size = value(Formula.species(unit));
    Rational own = size.isZero() ? Rational.ONE : Rational.ONE.divide(size);
    return unit == 0 ? List.of(own, own.multiply(ratio)) : List.of(own.divide(ratio), own);
  }

  /** Whether the two effects cancel in V' under the local weights. */
  boolean cancel() {
    Formula back = field.perCapita(0).derivative(1).multiply(local().get(0));
    return back.add(field.perCapita(1).derivative(0).multiply(local().get(1))).isZero();
  }

  /** Whether V' can keep its sign near the equilibrium. */
  boolean mayFallLocally() {
    return (slope[0][0].signum() < 0 && slope[1][1].signum() < 0) || cancel();
  }

  /**
   * Weights under which V' is negative at samples of the quadrant. Each sample bounds the ratio.
   */
  Optional<List<Rational>> sampled(RightHandSide rates) {
    double[] centre = state.point().stream().mapToDouble(Range::approximate).toArray();
    double lower = 0;
    double upper = Double.POSITIVE_INFINITY;
    for (double x : samples(centre[0])) {
      for (double y : samples(centre[1])) {
        double[] at = {x, y};
        double first = (1 - centre[0] / x) * rates.rate(0, at);
        double second = (1 - centre[1] / y) * rates.rate(1, at);
        if (second < 0 && first > 0) {
          lower = Math.max(lower, -first / second);
        } else if (second > 0) {
          upper = Math.min(upper, -first / second);
        }
      }
    }
    double ratio =
        Double.isFinite(upper)
            ? lower > 0 ? Math.sqrt(lower * upper) : upper / ROOM
            : lower > 0 ? lower * ROOM : 1;
    Rational rounded = Decimals.of(ratio, 4);
    return lower < upper && rounded.signum() > 0
        ? Optional.of(withRatio(rounded))
        : Optional.empty();
  }

  private static double[] samples(double centre) {
    return IntStream.rangeClosed(-SAMPLES_EACH_WAY, SAMPLES_EACH_WAY)
        .filter(k -> k != 0)
        .mapToDouble(
            k ->
                centre == 0
                    ? Math.exp(ABSENT_STRIDE * k)
                    : centre * Math.exp(Math.copySign(NEAREST * Math.pow(STRIDE, Math.abs(k)), k)))
        .toArray();
  }
}
