package org.smallgain.search.goh;

import java.util.Optional;
import org.smallgain.search.numeric.Dense;
import org.smallgain.search.numeric.Vectors;

/**
 * The Newton equations of {@link BarrierMethod} at one point, solved for every κ at once. Vectors
 * hold a change in c, then the change in t, then the multiplier of {@code Σc = n}.
 *
 * @param descent minus the gradient at κ = 0
 * @param centring the step at κ = 0
 * @param lowering what each unit of κ takes off the step
 */
record NewtonSystem(double[] c, double[] descent, double[] centring, double[] lowering) {
  /**
   * With {@code P = A W} and {@code Q = P Aᵀ}, the gradient in c is {@code 2 diag(P) − 1/c}, and
   * the Hessian {@code 2 (P∘Pᵀ + Q∘W) + diag(1/c²)}. Empty if rounding has made that singular.
   */
  static Optional<NewtonSystem> at(double[][] a, double[][] transposed, double[] c, double[][] w) {
    int n = c.length;
    double[][] p = Dense.multiply(a, w);
    double[][] q = Dense.multiplyToSymmetric(p, transposed);
    double[][] hessian = new double[n + 1][n + 1];
    double[] descent = new double[n + 1];
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        hessian[i][j] = 2 * (p[i][j] * p[j][i] + q[i][j] * w[i][j]);
      }
      hessian[i][i] = (hessian[i][i] + 1 / (c[i] * c[i])) * (1 + 1e-15 * n);
      hessian[i][n] = -2 * Vectors.dot(p[i], w[i]);
      hessian[n][n] += Vectors.dot(w[i], w[i]);
      descent[i] = 1 / c[i] - 2 * p[i][i];
      descent[n] += w[i][i];
    }
    return Dense.cholesky(hessian)
        .map(
            factor -> {
              double[] ones = Dense.solveFactored(factor, Vectors.of(n + 1, i -> i < n ? 1 : 0));
              double[] last = Dense.solveFactored(factor, Vectors.of(n + 1, i -> i < n ? 0 : 1));
              double[] free = Dense.solveFactored(factor, descent);
              return new NewtonSystem(c, descent, keepingSum(free, ones), keepingSum(last, ones));
            });
  }

  private static double[] keepingSum(double[] step, double[] ones) {
    double multiplier = sumOfWeights(step) / sumOfWeights(ones);
    return Vectors.of(
        step.length + 1, i -> i < step.length ? step[i] - multiplier * ones[i] : multiplier);
  }

  private static double sumOfWeights(double[] values) {
    double sum = 0;
    for (int i = 0; i < values.length - 1; i++) {
      sum += values[i];
    }
    return sum;
  }

  double[] step(double kappa) {
    return Vectors.of(centring.length, i -> centring[i] - kappa * lowering[i]);
  }

  /** The κ whose central point is nearest: the squared Newton decrement is a parabola in κ. */
  double nearest() {
    return centring[c.length] / lowering[c.length];
  }

  /** The squared Newton decrement there. */
  double distance() {
    return Vectors.dot(descent, centring) - nearest() * centring[c.length];
  }

  /** Whether the estimate of X at that central point has a positive {@code diag(A X)}. */
  boolean promisesWitness() {
    double[] step = step(nearest());
    return Vectors.where(c.length, i -> (1 - step[i] / c[i]) / c[i] > step[c.length + 1]).length
        == c.length;
  }
}
