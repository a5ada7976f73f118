package org.smallgain.simulation;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;

/**
 * One step of RODAS3 (Sandu et al. 1997), an L-stable method of order 3 with an embedded one of
 * order 2. Commons Math has no integrator for stiff equations; it does the linear algebra here.
 *
 * @param error the largest estimated error in a logarithm; infinite if the step failed
 */
record Rosenbrock(double[] logs, double error) {
  static Rosenbrock step(LogField field, double[] from, double h) {
    double[][] matrix = field.jacobian(from);
    for (int i = 0; i < from.length; i++) {
      for (int j = 0; j < from.length; j++) {
        matrix[i][j] = (i == j ? 2 / h : 0) - matrix[i][j];
      }
    }
    DecompositionSolver solver =
        new LUDecomposition(MatrixUtils.createRealMatrix(matrix), Double.MIN_NORMAL).getSolver();
    if (!solver.isNonSingular()) {
      return new Rosenbrock(from, Double.POSITIVE_INFINITY);
    }
    RealVector start = new ArrayRealVector(from);
    RealVector slope = rates(field, start);
    RealVector k1 = solver.solve(slope);
    RealVector k2 = solver.solve(slope.combine(1, 4 / h, k1));
    RealVector carried = k1.subtract(k2).mapDivide(h);
    RealVector third = start.combine(1, 2, k1);
    RealVector k3 = solver.solve(rates(field, third).add(carried));
    RealVector fourth = third.add(k3);
    RealVector k4 = solver.solve(rates(field, fourth).add(carried).combine(1, -8 / (3 * h), k3));
    double error = k4.getLInfNorm();
    return new Rosenbrock(
        fourth.add(k4).toArray(), Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
  }

  private static RealVector rates(LogField field, RealVector logs) {
    return new ArrayRealVector(field.rates(logs.toArray()), false);
  }
}
