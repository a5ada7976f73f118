package org.smallgain.search.goh;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.smallgain.exact.Cancellation;
import org.smallgain.search.numeric.Dense;
import org.smallgain.search.numeric.Vectors;

/**
 * Decides diagonal stability of one irreducible matrix with a diagonal of −1, in floating point. It
 * works on {@code D A D⁻¹}, whose weights are those of A divided by {@code D²}: first with D
 * balancing rows against columns, and if that ends in doubt, with D from the best weights so far.
 */
final class WeightSolver {
  private static final int ATTEMPTS = 3;
  private static final int BALANCING_SWEEPS = 30;

  private WeightSolver() {}

  sealed interface Outcome {}

  record Weights(double[] c) implements Outcome {}

  /** The vectors v of {@code X = Σ v vᵀ}. */
  record Witness(List<double[]> factors) implements Outcome {}

  /** Neither was found; these weights came nearest. */
  record Borderline(double[] c) implements Outcome {}

  /** Overwrites the matrix. */
  static Outcome solve(double[][] a) {
    int n = a.length;
    double[] d = Vectors.of(n, i -> 1);
    if (n == 1) {
      return new Weights(d);
    }
    balance(a, d);
    for (int attempt = 1; ; attempt++) {
      Outcome outcome = new BarrierMethod(a).run();
      if (outcome instanceof Weights found) {
        return new Weights(Vectors.of(n, i -> found.c[i] * d[i] * d[i]));
      }
      if (outcome instanceof Witness found) {
        return new Witness(
            found.factors.stream().map(v -> Vectors.of(n, i -> v[i] / d[i])).toList());
      }
      if (attempt == ATTEMPTS) {
        return outcome;
      }
      for (int i = 0; i < n; i++) {
        rescale(a, d, i, Math.sqrt(((Borderline) outcome).c[i]));
      }
    }
  }

  /** Osborne's sweeps: each row and its column get the same length. */
  private static void balance(double[][] a, double[] d) {
    double change = 1;
    for (int sweep = 0; sweep < BALANCING_SWEEPS && change > 0.02; sweep++) {
      Cancellation.check();
      change = 0;
      for (int i = 0; i < a.length; i++) {
        double row = 0;
        double column = 0;
        for (int j = 0; j < a.length; j++) {
          row += j == i ? 0 : a[i][j] * a[i][j];
          column += j == i ? 0 : a[j][i] * a[j][i];
        }
        double factor = Math.sqrt(Math.sqrt(column / row));
        if (factor > 0 && Double.isFinite(factor)) {
          change = Math.max(change, Math.abs(factor - 1));
          rescale(a, d, i, factor);
        }
      }
    }
  }

  private static void rescale(double[][] a, double[] d, int i, double factor) {
    d[i] *= factor;
    for (int j = 0; j < a.length; j++) {
      if (j != i) {
        a[i][j] *= factor;
        a[j][i] /= factor;
      }
    }
  }

  /**
   * The first columns of a pivoted Cholesky factor of an estimate of X, once they make {@code
   * diag(A X)} positive. Near the optimum it has low rank, so the witness is short.
   */
  static Optional<Witness> factor(double[][] a, double[][] w) {
    int n = a.length;
    double[] rest = Vectors.of(n, i -> w[i][i]);
    double[] diagonal = new double[n];
    double[][] columns = Dense.transpose(a);
    double[][] factors = new double[n][];
    for (int rank = 0; rank < n; rank++) {
      Cancellation.check();
      int pivot = 0;
      for (int i = 1; i < n; i++) {
        pivot = rest[i] > rest[pivot] ? i : pivot;
      }
      if (!(rest[pivot] > 0)) {
        break;
      }
      double[] v = w[pivot].clone();
      int chosen = pivot;
      Dense.addMultiples(v, Vectors.of(rank, f -> -factors[f][chosen]), factors);
      double scale = 1 / Math.sqrt(rest[pivot]);
      for (int i = 0; i < n; i++) {
        v[i] *= scale;
        rest[i] -= v[i] * v[i];
      }
      factors[rank] = v;
      double[] effect = new double[n];
      Dense.addMultiples(effect, v, columns);
      boolean positive = true;
      for (int i = 0; i < n; i++) {
        diagonal[i] += v[i] * effect[i];
        positive &= diagonal[i] > 1e-13 * w[i][i];
      }
      if (positive) {
        return Optional.of(new Witness(List.of(Arrays.copyOf(factors, rank + 1))));
      }
    }
    return Optional.empty();
  }
}
