package org.smallgain.search.numeric;

import java.util.Optional;
import org.smallgain.exact.Forest;

/** Linear systems in floating point: on a forest of any size, or dense. */
final class FloatSolver {
  private static final int FOREST_FROM = 64;
  private static final int LARGEST_DENSE = 5_000;

  private FloatSolver() {}

  /** Solves {@code (A + diag(shift)) x = b}. The answer is not finite if that fails. */
  static double[] solve(SparseMatrix a, double[] shift, double[] b) {
    int n = b.length;
    Optional<Forest> forest = n < FOREST_FROM ? Optional.empty() : Forest.of(a.start(), a.column());
    if (forest.isPresent()) {
      double[] x = eliminateLeaves(forest.get(), a, shift, b);
      if (Vectors.isFinite(x)) {
        return x;
      }
    }
    if (n > LARGEST_DENSE) {
      return Vectors.of(n, i -> Double.NaN);
    }
    double[][] dense = a.toDense();
    for (int i = 0; i < n; i++) {
      dense[i][i] += shift[i];
    }
    return Dense.solve(dense, b);
  }

  private static double[] eliminateLeaves(
      Forest forest, SparseMatrix a, double[] shift, double[] b) {
    double[] pivot = Vectors.of(b.length, i -> a.get(i, i) + shift[i]);
    double[] x = b.clone();
    for (int i : forest.leavesFirst()) {
      int parent = forest.parent()[i];
      if (parent >= 0) {
        double factor = a.get(parent, i) / pivot[i];
        pivot[parent] -= factor * a.get(i, parent);
        x[parent] -= factor * x[i];
      }
    }
    for (int k = x.length - 1; k >= 0; k--) {
      int i = forest.leavesFirst()[k];
      int parent = forest.parent()[i];
      x[i] = (x[i] - (parent < 0 ? 0 : a.get(i, parent) * x[parent])) / pivot[i];
    }
    return x;
  }
}
