package org.smallgain.search.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Model;
import org.smallgain.proof.RepellingPolygon;
import org.smallgain.proof.SteadyState;
import org.smallgain.search.numeric.Decimals;
import org.smallgain.simulation.RightHandSide;

/**
 * Looks for a polygon around an equilibrium of two species that the flow crosses outward, as it can
 * inside a stable cycle. It follows an orbit that widens over one turn, bent slightly inward.
 *
 * <p>Orbits are followed by angle, in units of the equilibrium, with the radius as a logarithm.
 */
final class Polygons {
  private static final int STARTS = 40;
  private static final int SCAN_STEPS = 240;
  private static final int[] CORNERS = {400, 1_300, RepellingPolygon.MOST_CORNERS};
  private static final double LEAST_GAIN = 1e-3;

  private final RightHandSide rates;
  private final SteadyState state;
  private final double[] centre;

  /** 1 if orbits turn anticlockwise, and -1 if clockwise. */
  private final double sense;

  Polygons(Model model, SteadyState state) {
    this.rates = RightHandSide.of(model);
    this.state = state;
    centre = state.point().stream().mapToDouble(Range::approximate).toArray();
    sense = -Math.signum(rates.rate(1, point(0, Math.log(1.0 / STARTS))));
  }

  /** Ever finer polygons, each made only if it is asked for. */
  Stream<RepellingPolygon> candidates() {
    return IntStream.range(1, STARTS)
        .mapToObj(k -> Math.log((double) k / STARTS))
        .filter(start -> gain(start, 0) > LEAST_GAIN)
        .max(Comparator.comparingDouble(start -> gain(start, 0)))
        .stream()
        .flatMap(
            start -> Arrays.stream(CORNERS).mapToObj(n -> polygon(orbit(start, bend(start), n))));
  }

  /** Nearly the strongest inward bend under which the orbit still widens. */
  private double bend(double start) {
    double bend = gain(start, 0);
    for (int k = 0; k < STARTS && !(gain(start, bend) > 0); k++) {
      bend *= 0.8;
    }
    return bend;
  }

  private double gain(double start, double bend) {
    return orbit(start, bend, SCAN_STEPS)[SCAN_STEPS] - start;
  }

  /** The log radius at equal angles, by Runge and Kutta; NaN once the orbit stops turning. */
  private double[] orbit(double start, double bend, int steps) {
    Cancellation.check();
    double h = 2 * Math.PI / steps;
    double[] r = new double[steps + 1];
    r[0] = start;
    for (int k = 0; k < steps; k++) {
      double a = widening(k * h, r[k]) - bend;
      double b = widening((k + 0.5) * h, r[k] + h / 2 * a) - bend;
      double c = widening((k + 0.5) * h, r[k] + h / 2 * b) - bend;
      double d = widening((k + 1) * h, r[k] + h * c) - bend;
      r[k + 1] = r[k] + h / 6 * (a + 2 * b + 2 * c + d);
    }
    return r;
  }

  private double widening(double angle, double logRadius) {
    double[] x = point(sense * angle, logRadius);
    double u = x[0] / centre[0] - 1;
    double v = x[1] / centre[1] - 1;
    double du = rates.rate(0, x) / centre[0];
    double dv = rates.rate(1, x) / centre[1];
    double turning = sense * (u * dv - v * du);
    return turning > 0 && x[0] > 0 && x[1] > 0 ? (u * du + v * dv) / turning : Double.NaN;
  }

  /** Angle 0 points at lower abundances of the first species, so a radius below 1 is positive. */
  private double[] point(double angle, double logRadius) {
    double radius = Math.exp(logRadius);
    return new double[] {
      centre[0] * (1 - radius * Math.cos(angle)), centre[1] * (1 - radius * Math.sin(angle))
    };
  }

  private RepellingPolygon polygon(double[] orbit) {
    int n = orbit.length - 1;
    List<List<Rational>> corners = new ArrayList<>();
    for (int k = 0; k < n; k++) {
      corners.add(Decimals.of(point(sense * 2 * Math.PI * k / n, orbit[k]), 9));
    }
    if (sense < 0) {
      Collections.reverse(corners);
    }
    return new RepellingPolygon(state.point(), corners);
  }
}
