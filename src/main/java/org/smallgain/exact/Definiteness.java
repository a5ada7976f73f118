package org.smallgain.exact;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Rigorous tests that a symmetric matrix is positive definite. See {@code proofs/arithmetic.md}.
 */
public final class Definiteness {
  /**
   * Below this, no entry of the scaled matrix or its factor can overflow or matter by underflow.
   */
  private static final double LARGEST_SCALED_ENTRY = 16;

  private Definiteness() {}

  /** An enclosure of each entry of a symmetric matrix. It is asked only for {@code j <= i}. */
  @FunctionalInterface
  public interface Enclosure {
    Interval at(int i, int j);
  }

  /** Decides exactly whether a matrix is symmetric and positive definite. */
  public static boolean isPositiveDefinite(Rational[][] matrix) {
    return isSymmetric(matrix)
        && (surelyPositiveDefinite(matrix.length, (i, j) -> Interval.of(matrix[i][j]))
            || pivotsAreNonNegative(matrix, false));
  }

  /** Decides exactly whether a matrix is symmetric and positive semidefinite. */
  public static boolean isPositiveSemidefinite(Rational[][] matrix) {
    return isSymmetric(matrix)
        && (surelyPositiveDefinite(matrix.length, (i, j) -> Interval.of(matrix[i][j]))
            || pivotsAreNonNegative(matrix, true));
  }

  private static boolean isSymmetric(Rational[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      if (matrix[i].length != matrix.length) {
        return false;
      }
      for (int j = 0; j < i; j++) {
        if (!matrix[i][j].equals(matrix[j][i])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Symmetric elimination. Scaling a row by a positive number changes no pivot's sign. */
  private static boolean pivotsAreNonNegative(Rational[][] matrix, boolean zeroAllowed) {
    BigInteger[][] rows = Arrays.stream(matrix).map(Integers::scaled).toArray(BigInteger[][]::new);
    BigInteger previous = BigInteger.ONE;
    for (int k = 0; k < rows.length; k++) {
      if (rows[k][k].signum() <= 0) {
        if (!zeroAllowed || Arrays.stream(rows[k]).anyMatch(entry -> entry.signum() != 0)) {
          return false;
        }
        continue;
      }
      for (int i = k + 1; i < rows.length; i++) {
        Integers.eliminate(rows[i], rows[k], k, previous);
      }
      previous = rows[k][k];
    }
    return true;
  }

  /**
   * True only if every symmetric matrix in the enclosure is positive definite; false proves
   * nothing. A floating-point Cholesky factorisation must succeed after the diagonal is lowered by
   * a bound on the enclosure's radius and on all rounding (Rump 2006). It costs n³/3 operations.
   */
  public static boolean surelyPositiveDefinite(int n, Enclosure matrix) {
    Interval[] scale = new Interval[n];
    for (int i = 0; i < n; i++) {
      scale[i] = Interval.of(Math.scalb(1.0, -Math.getExponent(matrix.at(i, i).hi()) / 2));
    }
    double[][] lower = new double[n][];
    double[] rowRadius = new double[n];
    Interval trace = Interval.ZERO;
    for (int i = 0; i < n; i++) {
      Cancellation.check();
      lower[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        Interval entry = matrix.at(i, j).multiply(scale[i]).multiply(scale[j]);
        if (!(entry.magnitude() < LARGEST_SCALED_ENTRY)) {
          return false;
        }
        lower[i][j] = entry.mid();
        rowRadius[i] = Math.nextUp(rowRadius[i] + entry.radius());
        rowRadius[j] = j == i ? rowRadius[j] : Math.nextUp(rowRadius[j] + entry.radius());
      }
      trace = trace.add(Interval.of(Math.abs(lower[i][i])));
    }
    // 2 (n + 2) u exceeds γ/(1 − γ) for γ = γ(n + 1), and 1e-200 exceeds all that underflow loses.
    Interval shift = trace.multiply(Interval.of((n + 2) * 0x1p-52)).add(Interval.of(1e-200));
    for (int i = 0; i < n; i++) {
      lower[i][i] =
          Interval.of(lower[i][i]).subtract(shift).subtract(Interval.of(rowRadius[i])).lo();
    }
    return choleskySucceeds(lower);
  }

  private static boolean choleskySucceeds(double[][] lower) {
    for (int i = 0; i < lower.length; i++) {
      Cancellation.check();
      double[] row = lower[i];
      for (int j = 0; j <= i; j++) {
        double[] other = lower[j];
        double rest = row[j];
        for (int k = 0; k < j; k++) {
          rest -= row[k] * other[k];
        }
        if (j == i && !(rest > 0)) {
          return false;
        }
        row[j] = j == i ? Math.sqrt(rest) : rest / other[j];
      }
    }
    return true;
  }
}
