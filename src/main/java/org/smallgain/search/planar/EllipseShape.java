package org.smallgain.search.planar;

import java.util.List;
import org.smallgain.exact.Rational;
import org.smallgain.search.numeric.Vectors;

/** A quadratic form about the equilibrium. Its rays end on the ellipse that touches an axis. */
final class EllipseShape implements Shape {
  private final double[] centre;
  private final double[] diagonal;
  private final double cross;

  /** The half-widths of the ellipse of level 1. */
  private final double[] widths;

  EllipseShape(double[] centre, List<List<Rational>> matrix) {
    this.centre = centre;
    diagonal = Vectors.of(2, i -> matrix.get(i).get(i).doubleValue());
    cross = matrix.get(0).get(1).doubleValue();
    double determinant = diagonal[0] * diagonal[1] - cross * cross;
    widths = Vectors.of(2, i -> Math.sqrt(diagonal[1 - i] / determinant));
  }

  @Override
  public double[] along(double u, double v, double distance) {
    double radius = distance * Math.min(centre[0] / widths[0], centre[1] / widths[1]);
    double dy = radius * v * widths[1];
    double dx = radius * u / Math.sqrt(diagonal[0]) - cross * dy / diagonal[0];
    return new double[] {centre[0] + dx, centre[1] + dy};
  }

  @Override
  public double value(double[] x) {
    return (x[0] - centre[0]) * slope(0, x) + (x[1] - centre[1]) * slope(1, x);
  }

  @Override
  public double slope(int i, double[] x) {
    return diagonal[i] * (x[i] - centre[i]) + cross * (x[1 - i] - centre[1 - i]);
  }

  @Override
  public double reach(int i, int side, double level) {
    return centre[i] + side * widths[i] * Math.sqrt(level);
  }
}
