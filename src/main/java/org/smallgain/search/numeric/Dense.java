package org.smallgain.search.numeric;

import java.util.Arrays;
import java.util.Optional;

/**
 * The cubic kernels of the large dense searches, on one array a row. {@code docs/performance.md}
 * compares them with EJML's.
 */
public final class Dense {
  private Dense() {}

  /** Adds {@code Σ factors[k] rows[k]} to a vector. */
  public static void addMultiples(double[] target, double[] factors, double[][] rows) {
    Panels.accumulate(target, factors, 0, rows, 0, factors.length, 0, target.length);
  }

  /** The product of two square matrices. */
  public static double[][] multiply(double[][] a, double[][] b) {
    return product(a, b, false, false);
  }

  /** The product of two square matrices, when it is known to be symmetric. */
  public static double[][] multiplyToSymmetric(double[][] a, double[][] b) {
    return product(a, b, true, false);
  }

  private static double[][] product(
      double[][] a, double[][] b, boolean symmetric, boolean upperLeftFactor) {
    int n = a.length;
    double[][] c = new double[n][n];
    Panels.multiply(
        n,
        (i, from, to) -> {
          if (!upperLeftFactor || to > i) {
            Panels.accumulate(c[i], a[i], 0, b, from, to, 0, symmetric ? i + 1 : n);
          }
        });
    for (int i = 0; symmetric && i < n; i++) {
      for (int j = 0; j < i; j++) {
        c[j][i] = c[i][j];
      }
    }
    return c;
  }

  public static double[][] transpose(double[][] a) {
    double[][] t = new double[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        t[j][i] = a[i][j];
      }
    }
    return t;
  }

  public static double[] times(double[][] a, double[] x) {
    return Vectors.of(a.length, i -> Vectors.dot(a[i], x));
  }

  /**
   * Overwrites the upper triangle of a symmetric S with the U of {@code S = UᵀU}. Empty if S is not
   * positive definite.
   */
  public static Optional<double[][]> cholesky(double[][] s) {
    int n = s.length;
    boolean definite =
        Panels.eliminate(
            n,
            (i, from, to) ->
                Panels.accumulate(s[i], negated(s, i, from, to), from, s, from, to, i, n),
            i -> {
              scale(s[i], 1 / Math.sqrt(s[i][i]), i, n);
              return s[i][i] > 0;
            });
    return definite ? Optional.of(s) : Optional.empty();
  }

  /** Minus a part of a column. */
  private static double[] negated(double[][] a, int column, int from, int to) {
    double[] values = new double[to - from];
    for (int k = from; k < to; k++) {
      values[k - from] = -a[k][column];
    }
    return values;
  }

  private static void scale(double[] row, double factor, int from, int to) {
    for (int j = from; j < to; j++) {
      row[j] *= factor;
    }
  }

  /** Solves {@code UᵀU x = b}, from the factor of {@link #cholesky}. */
  public static double[] solveFactored(double[][] u, double[] b) {
    double[] x = b.clone();
    for (int i = 0; i < x.length; i++) {
      x[i] /= u[i][i];
      Panels.addOne(x, -x[i], u[i], i + 1, x.length);
    }
    for (int i = x.length - 1; i >= 0; i--) {
      substitute(u[i], x, i);
    }
    return x;
  }

  private static void substitute(double[] row, double[] x, int i) {
    double rest = x[i];
    for (int j = i + 1; j < x.length; j++) {
      rest -= row[j] * x[j];
    }
    x[i] = rest / row[i];
  }

  /** The inverse of {@code UᵀU}, from the factor of {@link #cholesky}. */
  public static double[][] invertFactored(double[][] u) {
    int n = u.length;
    double[][] lower = new double[n][n];
    Panels.eliminate(
        n,
        (i, from, to) ->
            Panels.accumulate(lower[i], negated(u, i, from, to), from, lower, from, to, 0, to),
        i -> {
          lower[i][i] = 1;
          scale(lower[i], 1 / u[i][i], 0, i + 1);
          return true;
        });
    return product(transpose(lower), lower, true, true);
  }

  /**
   * Solves {@code A x = b} by elimination with column pivoting, and overwrites A. The answer is not
   * finite if A is singular.
   */
  public static double[] solve(double[][] a, double[] b) {
    int n = a.length;
    int[] unknown = new int[n];
    Arrays.setAll(unknown, j -> j);
    double[] y = b.clone();
    Panels.eliminate(
        n,
        (i, from, to) -> {
          double[] row = a[i];
          for (int k = from; k < to; k++) {
            row[k] /= -a[k][k];
            y[i] += row[k] * y[k];
            Panels.addOne(row, row[k], a[k], k + 1, to);
          }
          Panels.accumulate(row, row, 0, a, from, to, to, n);
        },
        i -> {
          swapInLargest(a, unknown, i);
          return true;
        });
    double[] x = new double[n];
    for (int i = n - 1; i >= 0; i--) {
      substitute(a[i], y, i);
      x[unknown[i]] = y[i];
    }
    return x;
  }

  private static void swapInLargest(double[][] a, int[] unknown, int i) {
    int best = i;
    for (int j = i + 1; j < a.length; j++) {
      best = Math.abs(a[i][j]) > Math.abs(a[i][best]) ? j : best;
    }
    for (int row = 0; best != i && row < a.length; row++) {
      double value = a[row][i];
      a[row][i] = a[row][best];
      a[row][best] = value;
    }
    int moved = unknown[i];
    unknown[i] = unknown[best];
    unknown[best] = moved;
  }
}
