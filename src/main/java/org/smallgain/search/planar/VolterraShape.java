package org.smallgain.search.planar;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.smallgain.exact.Rational;

/** Volterra's function. Its rays are straight in the logarithms of the abundances. */
final class VolterraShape implements Shape {
  /** The rays end where an abundance has changed by the exponential of this. */
  private static final double FARTHEST = 4;

  private static final double LONGEST_REACH = 40;

  private final double[] centre;
  private final double[] weights;

  VolterraShape(double[] centre, List<Rational> weights) {
    this.centre = centre;
    this.weights = weights.stream().mapToDouble(Rational::doubleValue).toArray();
  }

  @Override
  public double[] along(double u, double v, double distance) {
    return new double[] {moved(0, u * distance), moved(1, v * distance)};
  }

  private double moved(int i, double distance) {
    double least = Math.min(weights[0] * centre[0], weights[1] * centre[1]);
    return centre[i] * Math.exp(FARTHEST * distance * Math.sqrt(least / (weights[i] * centre[i])));
  }

  @Override
  public double value(double[] x) {
    return term(0, x[0]) + term(1, x[1]);
  }

  private double term(int i, double x) {
    return weights[i] * (x - centre[i] - centre[i] * Math.log(x / centre[i]));
  }

  @Override
  public double slope(int i, double[] x) {
    return weights[i] * (1 - centre[i] / x[i]);
  }

  @Override
  public double reach(int i, int side, double level) {
    DoubleUnaryOperator at = t -> centre[i] * Math.exp(side * t);
    return at.applyAsDouble(
        Regions.lastBefore(0, LONGEST_REACH, t -> term(i, at.applyAsDouble(t)) > level));
  }
}
