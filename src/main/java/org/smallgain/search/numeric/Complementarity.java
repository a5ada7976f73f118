package org.smallgain.search.numeric;

import java.util.Optional;
import org.smallgain.exact.Cancellation;

/**
 * Saturated equilibria in floating point: {@code x ≥ 0} with {@code g = r + A x ≤ 0} and {@code xᵀg
 * = 0}. Absent species are exactly zero.
 */
public final class Complementarity {
  private static final double TOLERANCE = 1e-12;
  private static final int RELAX_FROM = 64;
  private static final int MOST_SWEEPS = 5_000;
  private static final int MOST_NEWTON_STEPS = 100;

  private Complementarity() {}

  /** Tries the cheapest method first. The last is reliable if the matrix is diagonally stable. */
  public static Optional<double[]> solve(ScaledModel model) {
    int n = model.size();
    Optional<double[]> relaxed = n < RELAX_FROM ? Optional.empty() : relax(model.a(), model.r());
    return relaxed
        .or(() -> pivot(model, model.r(), n < RELAX_FROM ? 4 * n : 1))
        .or(() -> followPath(model));
  }

  /**
   * Projected Gauss-Seidel sweeps from zero. They converge if the diagonal dominates, and are given
   * up as soon as they stop gaining.
   */
  public static Optional<double[]> relax(SparseMatrix a, double[] r) {
    double[] diagonal = a.diagonal();
    double[] x = new double[r.length];
    double earlier = Double.POSITIVE_INFINITY;
    for (int sweep = 1; sweep <= MOST_SWEEPS; sweep++) {
      Cancellation.check();
      double change = 0;
      double relative = 0;
      for (int i = 0; i < x.length; i++) {
        double next = Math.max(0, x[i] - (r[i] + a.times(i, x)) / diagonal[i]);
        double step = Math.abs(next - x[i]);
        if (!(diagonal[i] < 0 && Double.isFinite(next))) {
          return Optional.empty();
        }
        if (step > relative * next) {
          double scale = Math.abs(r[i]) + a.magnitude(i, x);
          relative = Math.max(relative, -step * diagonal[i] / scale);
        }
        change = Math.max(change, step);
        x[i] = next;
      }
      if (relative < 2e-15) {
        return Optional.of(x);
      }
      if (sweep % 25 == 0) {
        if (change > 0.9 * earlier) {
          return relative < TOLERANCE ? Optional.of(x) : Optional.empty();
        }
        earlier = change;
      }
    }
    return Optional.empty();
  }

  /**
   * Principal pivoting from the support of a guess. All wrong species change sides at once while
   * that helps, and then one at a time (Murty's rule), for so many more steps.
   */
  public static Optional<double[]> pivot(ScaledModel model, double[] guess, int patience) {
    int n = model.size();
    boolean[] present = new boolean[n];
    for (int i : Vectors.support(guess)) {
      present[i] = true;
    }
    int fewest = n + 1;
    for (int stalled = 0; stalled <= patience; stalled++) {
      double[] x = restPoint(model, Vectors.where(n, i -> present[i]));
      if (!Vectors.isFinite(x)) {
        return Optional.empty();
      }
      int[] wrong =
          Vectors.where(
              n,
              i ->
                  present[i]
                      ? x[i] <= 0
                      : model.growthAt(i, x) > TOLERANCE * model.magnitudeAt(i, x));
      if (wrong.length == 0) {
        return Optional.of(x);
      }
      if (wrong.length < fewest) {
        fewest = wrong.length;
        stalled = 0;
      }
      for (int k = 0; k < (stalled < 3 ? wrong.length : 1); k++) {
        present[wrong[k]] = !present[wrong[k]];
      }
    }
    return Optional.empty();
  }

  /** The point at which these species are at rest and all others absent, whatever its signs. */
  public static double[] restPoint(ScaledModel model, int[] support) {
    double[] right = Vectors.of(support.length, k -> -model.r()[support[k]]);
    double[] x = FloatSolver.solve(model.a().principal(support), new double[right.length], right);
    return Vectors.spread(x, support, model.size());
  }

  /** Newton steps along {@code x ∘ w = μ}, with {@code w = −g}, until pivoting can finish. */
  private static Optional<double[]> followPath(ScaledModel model) {
    int n = model.size();
    double size = Math.max(Vectors.largest(model.r()), Double.MIN_NORMAL);
    double[] x = Vectors.of(n, i -> size);
    double[] w = Vectors.of(n, i -> size + model.a().magnitude(i, x));
    double length = 0.5;
    double tryBelow = 1e-8 * Vectors.dot(x, w) / n;
    for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
      double mean = Vectors.dot(x, w) / n;
      if (mean < tryBelow) {
        tryBelow = mean / 100;
        Optional<double[]> found = pivot(model, Vectors.of(n, i -> x[i] - w[i]), 2);
        if (found.isPresent()) {
          return found;
        }
      }
      double target = mean * Math.max(0.03, (1 - length) * (1 - length));
      double[] dx =
          FloatSolver.solve(
              model.a(),
              Vectors.of(n, i -> -w[i] / x[i]),
              Vectors.of(n, i -> -model.growthAt(i, x) - target / x[i]));
      double[] dw = Vectors.of(n, i -> target / x[i] - w[i] - w[i] / x[i] * dx[i]);
      length = Math.min(room(x, dx), room(w, dw));
      if (!(length > 1e-6)) {
        break;
      }
      for (int i = 0; i < n; i++) {
        x[i] += length * dx[i];
        w[i] += length * dw[i];
      }
    }
    return Optional.empty();
  }

  /** The longest step, up to 1, that keeps a vector well inside the orthant. */
  private static double room(double[] x, double[] dx) {
    double length = 1;
    for (int i = 0; i < x.length; i++) {
      length = dx[i] >= 0 ? length : Math.min(length, -0.99 * x[i] / dx[i]);
    }
    return length;
  }
}
