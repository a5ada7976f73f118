package org.smallgain.search.goh;

import java.util.Arrays;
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

  /** The factor by which κ rises while the point stays near the central path. */
  private static final double STRIDE = 10;

  /** The squared Newton decrement below which κ may rise. Any sooner, the steps jam at the edge. */
  private static final double CENTRED = 0.8;

  /** The share of the predicted fall of the barrier that a step must achieve. */
  private static final double ARMIJO = 0.1;

  private final int n;
  private final double[][] a;
  private final double[][] transposed;
  private double[] c;
  private double t;
  private double kappa;
  private int steps;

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
    for (; steps < MOST_STEPS && factor.isPresent(); steps++) {
      double[][] w = Dense.invertFactored(factor.get());
      Optional<NewtonSystem> system = NewtonSystem.at(a, transposed, c, w);
      if (system.isEmpty()) {
        break;
      }
      NewtonSystem newton = system.get();
      if (steps == 0) {
        kappa = Arrays.stream(Vectors.of(n, i -> w[i][i])).sum();
      }
      if (newton.distance() < 1 && newton.promisesWitness()) {
        Optional<WeightSolver.Witness> witness = WeightSolver.factor(a, dual(w, newton));
        if (witness.isPresent()) {
          return witness.get();
        }
      }
      double length = 1;
      if (newton.distance() < CENTRED && STRIDE * newton.nearest() > kappa) {
        // Along the central path t falls as 1/κ, so the full step for a larger κ overshoots.
        kappa = STRIDE * newton.nearest();
        length = 1 / STRIDE;
      }
      if (2 * n / kappa < RESOLUTION) {
        break;
      }
      factor = advance(newton, length, factor.get());
      if (isFeasible()) {
        return new WeightSolver.Weights(c);
      }
    }
    return new WeightSolver.Borderline(c);
  }

  int steps() {
    return steps;
  }

  /** Whether these weights seem to work. */
  boolean accepts(double[] weights) {
    return factor(weights, 0, 0).isPresent();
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

  /** {@code W − W ΔS W} for the step to the nearest central point: the estimate of X there. */
  private double[][] dual(double[][] w, NewtonSystem newton) {
    double[] step = newton.step(newton.nearest());
    double[][] change = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        change[i][j] = (i == j ? step[n] : 0) - step[i] * a[i][j] - step[j] * transposed[i][j];
      }
    }
    double[][] x = Dense.multiplyToSymmetric(w, Dense.multiply(change, w));
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        x[i][j] = w[i][j] - x[i][j];
      }
    }
    return x;
  }

  /** Shortens the step until the barrier falls enough. Empty if no step lowers it. */
  private Optional<double[][]> advance(NewtonSystem newton, double longest, double[][] factor) {
    double[] direction = newton.step(kappa);
    double slope = Vectors.dot(newton.descent(), direction) - kappa * direction[n];
    double before = barrier(c, factor);
    for (double length = longest; length > 1e-9; length *= 0.6) {
      double share = length;
      double[] weights = Vectors.of(n, i -> c[i] + share * direction[i]);
      double rise = share * direction[n];
      Optional<double[][]> next =
          Vectors.support(weights).length < n ? Optional.empty() : factor(weights, t + rise, 0);
      if (next.isPresent()
          && barrier(weights, next.get()) + kappa * rise < before - ARMIJO * share * slope) {
        c = weights;
        t += rise;
        return next;
      }
    }
    return Optional.empty();
  }

  private double barrier(double[] weights, double[][] factor) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum -= Math.log(weights[i] * factor[i][i] * factor[i][i]);
    }
    return sum;
  }
}
