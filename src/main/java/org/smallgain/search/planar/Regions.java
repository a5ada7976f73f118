package org.smallgain.search.planar;

import java.math.RoundingMode;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.VectorField;
import org.smallgain.proof.QuadraticRegion;
import org.smallgain.proof.SteadyState;
import org.smallgain.proof.Step;
import org.smallgain.proof.VolterraRegion;
import org.smallgain.search.Draft;
import org.smallgain.search.equations.Linearisation;
import org.smallgain.search.numeric.Decimals;
import org.smallgain.simulation.RightHandSide;

/**
 * Regions of attraction of an interior equilibrium. Along each of many rays it finds where the
 * function first rises; the least value there estimates the best level, and a little less is
 * offered.
 */
final class Regions {
  private static final int RAYS = 120;
  private static final double[] SHARES = {0.995, 0.3, 0.02};
  private static final double BOX_MARGIN = 1.004;
  private static final double ROUNDING = 1e-10;
  private static final double STRIDE = 1.15;

  private static final double NEAREST = 2e-5;

  private final Draft draft;
  private final VectorField field;
  private final SteadyState state;
  private final RightHandSide rates;
  private final double[] centre;

  Regions(Draft draft, VectorField field, SteadyState state) {
    this.draft = draft;
    this.field = field;
    this.state = state;
    rates = RightHandSide.of(draft.model());
    centre = state.point().stream().mapToDouble(Range::approximate).toArray();
  }

  boolean offerVolterra(List<Rational> weights) {
    return offer(
        new VolterraShape(centre, weights),
        (level, box) -> new VolterraRegion(state.point(), weights, level, box));
  }

  boolean offerEllipse() {
    return new Linearisation(field, state).lyapunovMatrices().anyMatch(this::offerEllipse);
  }

  private boolean offerEllipse(List<List<Rational>> matrix) {
    return offer(
        new EllipseShape(centre, matrix),
        (level, box) -> new QuadraticRegion(state.point(), matrix, level, box));
  }

  private boolean offer(Shape shape, BiFunction<Rational, List<Range>, Step> step) {
    double best =
        IntStream.range(0, RAYS)
            .mapToDouble(k -> firstRise(shape, 2 * Math.PI * k / RAYS))
            .min()
            .orElse(0);
    for (int k = 0; k < SHARES.length && best > 0 && Double.isFinite(best); k++) {
      Rational level = Rational.near(best * SHARES[k]).round(4, RoundingMode.FLOOR);
      double wider = BOX_MARGIN * level.doubleValue();
      List<Interval> sides =
          Stream.of(0, 1)
              .map(i -> new Interval(shape.reach(i, -1, wider), shape.reach(i, 1, wider)))
              .toList();
      if (sides.stream().allMatch(Interval::isFinite)
          && draft.offer(step.apply(level, sides.stream().map(Regions::rounded).toList()))) {
        return true;
      }
    }
    return false;
  }

  private static Range rounded(Interval side) {
    return new Range(Decimals.of(side.lo(), 10), Decimals.of(side.hi(), 10));
  }

  /** The function's value where it first rises on a ray; 0 if it does so from the start. */
  private double firstRise(Shape shape, double angle) {
    Cancellation.check();
    DoubleFunction<double[]> ray = t -> shape.along(Math.cos(angle), Math.sin(angle), t);
    DoublePredicate rises = t -> rises(shape, ray.apply(t));
    double t = NEAREST;
    if (rises.test(t)) {
      return 0;
    }
    while (t * STRIDE < 1 && !rises.test(t * STRIDE)) {
      t *= STRIDE;
    }
    return shape.value(ray.apply(lastBefore(t, Math.min(t * STRIDE, 1), rises)));
  }

  private boolean rises(Shape shape, double[] x) {
    double first = shape.slope(0, x) * rates.rate(0, x);
    double second = shape.slope(1, x) * rates.rate(1, x);
    // Where the two terms cancel, rounding must not pass for a rise.
    double[] far = {2 * centre[0], 2 * centre[1]};
    double scale =
        Math.abs(shape.slope(0, far) * rates.rate(0, x))
            + Math.abs(shape.slope(1, far) * rates.rate(1, x));
    return !(first + second <= ROUNDING * scale);
  }

  /** The last place, by bisection, at which a test still fails. */
  static double lastBefore(double from, double to, DoublePredicate past) {
    for (int k = 0; k < 45; k++) {
      double middle = from / 2 + to / 2;
      if (past.test(middle)) {
        to = middle;
      } else {
        from = middle;
      }
    }
    return from;
  }
}
