package org.smallgain.search.goh;

import java.util.Optional;
import org.smallgain.search.numeric.Dense;
import org.smallgain.search.numeric.Vectors;

/**
 * Minimises t with {@code S = tI − CA − AᵀC} positive definite, {@code c > 0} and {@code Σc = n},
 * by Newton steps on {@code κt − log det S − Σ log c}. Every constraint matrix has rank 2, so a
 * step costs about 5n³ operations. It stops at the first feasible c, or when {@code W = S⁻¹} shows
 * that there is none.
 */
final class BarrierMethod {
  private static final int MOST_STEPS = 200;

  /** The gap between the bounds on t at which the sign of its least value is given up. */
  private static final double RESOLUTION = 1e-12;

  /** Weights must clear zero by this much times n, for the checker's own bound on rounding. */
  private static final double MARGIN = 2e-15;

  private static final double[] NO_STEP = {};

  private final int n;
  private final double[][] a;
  private final double[][] transposed;
  private double[] c;
  private double t;
  private double kappa;

  BarrierMethod(double[][] a) {
    this.n = a.length;
    this.a = a;
    this.transposed = Dense.transpose(a);
    this.c = Vectors.of(n, i -> 1);
  }

  WeightSolver.Outcome run() {
    if (isFeasible()) {
      return new WeightSolver.Weights(c);
    }
    Optional<double[][]> factor = start();
    for (int step = 0; step < MOST_STEPS && factor.isPresent(); step++) {
      double[][] w = Dense.invertFactored(factor.get());
      double[][] p = Dense.multiply(a, w);
      if (Vectors.where(n, i -> !(p[i][i] > 0)).length == 0) {
        Optional<WeightSolver.Witness> witness = WeightSolver.factor(a, w);
        if (witness.isPresent()) {
          return witness.get();
        }
      }
      double[] direction = direction(w, p);
      if (direction.length == 0 || 2 * n / kappa < RESOLUTION) {
        break;
      }
      factor = advance(direction, factor.get());
      if (isFeasible()) {
        return new WeightSolver.Weights(c);
      }
    }
    return new WeightSolver.Borderline(c);
  }

  private boolean isFeasible() {
    return factor(c, 0, MARGIN * n * n).isPresent();
  }

  /** The factor of S at these values, with the share {@code margin} taken off its diagonal. */
  private Optional<double[][]> factor(double[] weights, double level, double margin) {
    double[][] s = new double[n][n];
    for (int i = 0; i < n; i++) {
      double[] row = s[i];
      double[] across = a[i];
      double[] down = transposed[i];
      double own = weights[i];
      for (int j = i; j < n; j++) {
        row[j] = -own * across[j] - weights[j] * down[j];
      }
      row[i] += level - margin * row[i];
    }
    return Dense.cholesky(s);
  }

  /** Finds a t comfortably above the largest eigenvalue of {@code A + Aᵀ}. */
  private Optional<double[][]> start() {
    for (t = 0.05; t < 1e30; t *= 4) {
      if (factor(c, t, 0).isPresent()) {
        t *= 1.5;
        return factor(c, t, 0);
      }
    }
    return Optional.empty();
  }

  /** The Newton step in c and, last, in t. It raises κ as far as one step can follow. */
  private double[] direction(double[][] w, double[][] p) {
    double[][] q = Dense.multiplyToSymmetric(p, transposed);
    double[][] mirrored = Dense.transpose(p);
    double[][] hessian = new double[n + 1][n + 1];
    double[] descent = new double[n + 1];
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        hessian[i][j] = 2 * (p[i][j] * mirrored[i][j] + q[i][j] * w[i][j]);
      }
      hessian[i][i] += 1 / (c[i] * c[i]);
      hessian[i][n] = -2 * Vectors.dot(p[i], w[i]);
      hessian[n][n] += Vectors.dot(w[i], w[i]);
      descent[i] = 1 / c[i] - 2 * p[i][i];
      descent[n] += w[i][i];
    }
    // Σc is fixed, so any multiple of 11ᵀ may be added; this one lifts the flat direction (c, t).
    double lift = 0;
    for (int i = 0; i < n; i++) {
      lift += hessian[i][i] * c[i] * c[i] / n / n / n;
    }
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        hessian[i][j] += lift;
      }
      hessian[i][i] *= 1 + 1e-15 * n;
    }
    return Dense.cholesky(hessian).map(u -> followCentre(u, descent)).orElse(NO_STEP);
  }

  private double[] followCentre(double[][] hessian, double[] descent) {
    double[] ones = Dense.solveFactored(hessian, Vectors.of(n + 1, i -> i < n ? 1 : 0));
    double[] centring = keepingSum(Dense.solveFactored(hessian, descent), ones);
    double[] lowering =
        keepingSum(Dense.solveFactored(hessian, Vectors.of(n + 1, i -> i < n ? 0 : 1)), ones);
    // The squared Newton decrement is a parabola in κ; it is least at the nearest central point.
    double nearest = centring[n] / lowering[n];
    double distance = Vectors.dot(descent, centring) - nearest * centring[n];
    if (kappa == 0) {
      kappa = descent[n];
    }
    if (distance < 1 + 0.1 * n) {
      kappa = Math.max(kappa, 4 * nearest);
    }
    return Vectors.of(n + 1, i -> centring[i] - kappa * lowering[i]);
  }

  private double[] keepingSum(double[] step, double[] ones) {
    double share = sumOfWeights(step) / sumOfWeights(ones);
    return Vectors.of(n + 1, i -> step[i] - share * ones[i]);
  }

  private double sumOfWeights(double[] values) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += values[i];
    }
    return sum;
  }

  /** Halves the step until the barrier stops falling. Empty if no step lowers it. */
  private Optional<double[][]> advance(double[] direction, double[][] factor) {
    double[] from = c;
    double level = t;
    double least = barrier(from, factor);
    Optional<double[][]> best = Optional.empty();
    for (double length = 1; length > 1e-9; length *= 0.6) {
      double share = length;
      double[] weights = Vectors.of(n, i -> from[i] + share * direction[i]);
      Optional<double[][]> next =
          Vectors.support(weights).length < n
              ? Optional.empty()
              : factor(weights, level + share * direction[n], 0);
      double value =
          next.map(u -> barrier(weights, u) + kappa * share * direction[n]).orElse(Double.NaN);
      if (value < least) {
        least = value;
        best = next;
        c = weights;
        t = level + share * direction[n];
      } else if (best.isPresent()) {
        break;
      }
    }
    return best;
  }

  private double barrier(double[] weights, double[][] factor) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum -= Math.log(weights[i] * factor[i][i] * factor[i][i]);
    }
    return sum;
  }
}
