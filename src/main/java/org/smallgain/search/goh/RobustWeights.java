package org.smallgain.search.goh;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.smallgain.exact.Cancellation;
import org.smallgain.search.numeric.Dense;
import org.smallgain.search.numeric.Vectors;

/**
 * Weights c and spreads t for Goh's test under uncertainty. With {@code G = −CA − AᵀC}, {@code b_ij
 * = c_i |a_ij| + c_j |a_ji|} and {@code E = diag(Σ_j b_ij t_j / t_i)}, the test holds for every
 * share below the least eigenvalue of the pencil (G, E).
 *
 * @param share that eigenvalue
 */
record RobustWeights(double[] c, double[] t, double share) {
  /** The most species for which the repeated eigenvalue problems are quick. */
  static final int LARGEST = 600;

  private static final int MOST_STEPS = 300;
  private static final double BUDGET = 1e9;

  /** Climbs a smoothed least eigenvalue from Goh's weights, until it passes the wanted share. */
  static RobustWeights climb(double[][] a, double[] weights, double wanted) {
    int n = a.length;
    double[] position = Vectors.of(2 * n, k -> Math.log(weights[k % n]) * (k < n ? 1 : -0.5));
    Optional<Slope> here = Slope.at(a, position, 1);
    RobustWeights best = new RobustWeights(weights, weights, 0);
    double length = 0.5;
    int steps = (int) Math.min(MOST_STEPS, BUDGET / n / n / n);
    for (int step = 0; here.isPresent(); step++) {
      Slope slope = here.get();
      best = slope.weights.share > best.share ? slope.weights : best;
      if (best.share > wanted * (1 + 1e-6) || step >= steps) {
        break;
      }
      double softness = 0.05 * Math.max(best.share, 0.01) * Math.pow(0.02, (double) step / steps);
      double[] from = position;
      double scale = length / Math.max(Vectors.largest(slope.gradient), Double.MIN_NORMAL);
      double[] next = Vectors.of(2 * n, k -> from[k] + scale * slope.gradient[k]);
      Optional<Slope> there = Slope.at(a, next, softness);
      if (there.isPresent() && (step == 0 || there.get().value(softness) > slope.value(softness))) {
        position = next;
        here = there;
        length = Math.min(1, 1.5 * length);
      } else if (length > 1e-4) {
        length /= 3;
      } else {
        here = Slope.at(a, position, softness);
        length = 0.01;
      }
    }
    return best;
  }

  /**
   * The pencil's eigenvalues, and the gradient of their soft minimum in {@code ln c} and {@code ln
   * t}.
   */
  private record Slope(RobustWeights weights, double[] values, double[] gradient) {
    double value(double softness) {
      double sum = Arrays.stream(values).map(mu -> Math.exp((weights.share - mu) / softness)).sum();
      return weights.share - softness * Math.log(sum);
    }

    static Optional<Slope> at(double[][] a, double[] position, double softness) {
      Cancellation.check();
      int n = a.length;
      double[] c = Vectors.of(n, i -> Math.exp(position[i]));
      double[] t = Vectors.of(n, i -> Math.exp(position[n + i]));
      double[] root = new double[n];
      double[][] pencil = new double[n][n];
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          root[i] += (c[i] * Math.abs(a[i][j]) + c[j] * Math.abs(a[j][i])) * t[j] / t[i];
        }
        root[i] = Math.sqrt(root[i]);
        for (int j = 0; j <= i; j++) {
          pencil[i][j] = -(c[i] * a[i][j] + c[j] * a[j][i]) / root[i] / root[j];
          pencil[j][i] = pencil[i][j];
        }
      }
      EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, true, true);
      if (!Arrays.stream(pencil).allMatch(Vectors::isFinite)
          || !eigen.decompose(new DMatrixRMaj(pencil))) {
        return Optional.empty();
      }
      double[] values = Vectors.of(n, k -> eigen.getEigenvalue(k).real);
      double least = Arrays.stream(values).min().orElseThrow();
      double[] gradient = new double[2 * n];
      double[] spent = new double[n];
      for (int k = 0; k < n; k++) {
        double part = Math.exp((least - values[k]) / softness);
        DMatrixRMaj u = eigen.getEigenVector(k);
        if (part > 1e-6 && u != null) {
          double[] v = Vectors.of(n, i -> u.get(i) / root[i]);
          double[] effect = Dense.times(a, v);
          for (int i = 0; i < n; i++) {
            gradient[i] -= 2 * part * c[i] * v[i] * effect[i];
            spent[i] += part * values[k] * v[i] * v[i];
          }
        }
      }
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          double own = c[i] * Math.abs(a[i][j]) * t[j] / t[i] * spent[i];
          double other = c[i] * Math.abs(a[i][j]) * t[i] / t[j] * spent[j];
          gradient[i] -= own + other;
          gradient[n + i] += own - other;
          gradient[n + j] -= own - other;
        }
      }
      return Optional.of(new Slope(new RobustWeights(c, t, least), values, gradient));
    }
  }
}
