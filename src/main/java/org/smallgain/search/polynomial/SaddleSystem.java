package org.smallgain.search.polynomial;

import java.util.List;
import java.util.Optional;
import org.smallgain.exact.Cancellation;
import org.smallgain.search.numeric.Dense;
import org.smallgain.search.numeric.Vectors;

/** The equations {@code M y + B v = g} and {@code Bᵀ y = h}, for a positive definite M. */
final class SaddleSystem {
  /** Close to the optimum both matrices are nearly singular; this much keeps them definite. */
  private static final double LIFT = 1e-14;

  private final List<Column> free;

  // The Cholesky factors of M and of Bᵀ M⁻¹ B.
  private final double[][] outer;
  private final double[][] inner;

  record Answer(double[] y, double[] v) {}

  private SaddleSystem(List<Column> free, double[][] outer, double[][] inner) {
    this.free = free;
    this.outer = outer;
    this.inner = inner;
  }

  /** Factors the system, given the upper triangle of M, which it overwrites, and B's columns. */
  static Optional<SaddleSystem> of(double[][] m, List<Column> free) {
    return factor(m)
        .flatMap(u -> factor(reduced(u, free)).map(inner -> new SaddleSystem(free, u, inner)));
  }

  private static Optional<double[][]> factor(double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][i] *= 1 + LIFT;
    }
    return Dense.cholesky(matrix);
  }

  /** The upper triangle of Bᵀ M⁻¹ B, which is HᵀH for the solution of {@code Uᵀ H = B}. */
  private static double[][] reduced(double[][] u, List<Column> free) {
    int width = free.size();
    double[][] half = new double[u.length][width];
    for (int j = 0; j < width; j++) {
      for (int k = 0; k < free.get(j).count(); k++) {
        half[free.get(j).row(k)][j] = free.get(j).value(k);
      }
    }
    double[][] product = new double[width][width];
    for (int i = 0; i < u.length; i++) {
      Cancellation.check();
      for (int j = 0; j < width; j++) {
        half[i][j] /= u[i][i];
      }
      for (int k = i + 1; k < u.length; k++) {
        addTail(half[k], -u[i][k], half[i], 0);
      }
      for (int j = 0; j < width; j++) {
        addTail(product[j], half[i][j], half[i], j);
      }
    }
    return product;
  }

  /** Adds a multiple of one vector to another, from an index on. */
  static void addTail(double[] target, double factor, double[] source, int from) {
    for (int j = from; j < target.length; j++) {
      target[j] += factor * source[j];
    }
  }

  Answer solve(double[] g, double[] h) {
    double[] first = Dense.solveFactored(outer, g);
    double[] v =
        Dense.solveFactored(inner, Vectors.of(h.length, j -> free.get(j).dot(first) - h[j]));
    double[] rest = g.clone();
    for (int j = 0; j < v.length; j++) {
      free.get(j).addTo(rest, -v[j]);
    }
    return new Answer(Dense.solveFactored(outer, rest), v);
  }
}
