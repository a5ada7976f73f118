package org.smallgain.search.numeric;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.smallgain.exact.Cancellation;

/**
 * The cubic kernels of the large dense searches, on one array a row. All their work is in one loop
 * whose arrays share an index, which is the shape that the JVM turns into vector instructions.
 * {@code docs/performance.md} compares them with EJML's.
 */
public final class Dense {
  private static final int PANEL = 32;
  private static final int PARALLEL_FROM = 200;

  private Dense() {}

  /** Adds {@code Σ factors[k] rows[k][j]}, over k in one range, to each j in another. */
  static void accumulate(
      double[] target, double[] factors, double[][] rows, int kFrom, int kTo, int from, int to) {
    int k = kFrom;
    for (; k + 4 <= kTo; k += 4) {
      addFour(target, factors, rows, k, from, to);
    }
    for (; k < kTo; k++) {
      double factor = factors[k];
      double[] row = rows[k];
      for (int j = from; j < to; j++) {
        target[j] += factor * row[j];
      }
    }
  }

  private static void addFour(
      double[] target, double[] factors, double[][] rows, int k, int from, int to) {
    double f0 = factors[k];
    double f1 = factors[k + 1];
    double f2 = factors[k + 2];
    double f3 = factors[k + 3];
    double[] r0 = rows[k];
    double[] r1 = rows[k + 1];
    double[] r2 = rows[k + 2];
    double[] r3 = rows[k + 3];
    for (int j = from; j < to; j++) {
      target[j] += f0 * r0[j] + f1 * r1[j] + f2 * r2[j] + f3 * r3[j];
    }
  }

  /** Runs a job for the first row of each panel, on all cores if the matrix is large. */
  private static void byPanels(int n, IntConsumer job) {
    if (n < PARALLEL_FROM) {
      for (int first = 0; first < n; first += PANEL) {
        job.accept(first);
      }
      return;
    }
    Thread caller = Thread.currentThread();
    IntStream.range(0, (n + PANEL - 1) / PANEL)
        .parallel()
        .forEach(
            panel -> {
              if (caller.isInterrupted()) {
                throw new CancellationException("out of time");
              }
              job.accept(panel * PANEL);
            });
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
    byPanels(
        n,
        first -> {
          int last = Math.min(n, first + PANEL);
          for (int k = upperLeftFactor ? first : 0; k < n; k += PANEL) {
            for (int i = first; i < last; i++) {
              accumulate(c[i], a[i], b, k, Math.min(n, k + PANEL), 0, symmetric ? last : n);
            }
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
    double[] factors = new double[n];
    for (int i = 0; i < n; i++) {
      Cancellation.check();
      double[] row = s[i];
      for (int k = 0; k < i; k++) {
        factors[k] = -s[k][i];
      }
      accumulate(row, factors, s, 0, i, i, n);
      if (!(row[i] > 0)) {
        return Optional.empty();
      }
      double scale = 1 / Math.sqrt(row[i]);
      for (int j = i; j < n; j++) {
        row[j] *= scale;
      }
    }
    return Optional.of(s);
  }

  /** Solves {@code UᵀU x = b}, from the factor of {@link #cholesky}. */
  public static double[] solveFactored(double[][] u, double[] b) {
    double[] x = b.clone();
    for (int i = 0; i < x.length; i++) {
      x[i] /= u[i][i];
      for (int j = i + 1; j < x.length; j++) {
        x[j] -= x[i] * u[i][j];
      }
    }
    for (int i = x.length - 1; i >= 0; i--) {
      for (int j = i + 1; j < x.length; j++) {
        x[i] -= u[i][j] * x[j];
      }
      x[i] /= u[i][i];
    }
    return x;
  }

  /** The inverse of {@code UᵀU}, from the factor of {@link #cholesky}. */
  public static double[][] invertFactored(double[][] u) {
    int n = u.length;
    double[][] lower = new double[n][n];
    double[] factors = new double[n];
    for (int i = 0; i < n; i++) {
      Cancellation.check();
      for (int k = 0; k < i; k++) {
        factors[k] = -u[k][i] / u[i][i];
      }
      for (int k = 0; k < i; k += PANEL) {
        int end = Math.min(i, k + PANEL);
        accumulate(lower[i], factors, lower, k, end, 0, end);
      }
      lower[i][i] = 1 / u[i][i];
    }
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
    double[] factors = new double[n];
    for (int i = 0; i < n; i++) {
      Cancellation.check();
      double[] row = a[i];
      for (int first = 0; first < i; first += PANEL) {
        int end = Math.min(i, first + PANEL);
        for (int k = first; k < end; k++) {
          factors[k] = -row[k] / a[k][k];
          y[i] += factors[k] * y[k];
          for (int j = k + 1; j < end; j++) {
            row[j] += factors[k] * a[k][j];
          }
        }
        accumulate(row, factors, a, first, end, end, n);
      }
      swapInLargest(a, unknown, i);
    }
    double[] x = new double[n];
    for (int i = n - 1; i >= 0; i--) {
      for (int j = i + 1; j < n; j++) {
        y[i] -= a[i][j] * y[j];
      }
      y[i] /= a[i][i];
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
