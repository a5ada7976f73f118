package org.smallgain.exact;

import java.math.BigInteger;
import java.util.Arrays;

/** The exact Routh-Hurwitz test. It takes O(n⁴) operations on long integers: for small n. */
public final class Routh {
  private Routh() {}

  /** Decides whether every eigenvalue of a square matrix has a negative real part. */
  public static boolean isHurwitz(Rational[][] matrix) {
    // A positive multiple of the matrix has its eigenvalues on the same sides of the axis.
    BigInteger factor =
        Integers.commonDenominator(
            Arrays.stream(matrix).flatMap(Arrays::stream).toArray(Rational[]::new));
    BigInteger[][] whole =
        Arrays.stream(matrix).map(row -> Integers.scaled(row, factor)).toArray(BigInteger[][]::new);
    return hasPositiveRouthColumn(characteristicPolynomial(whole));
  }

  /** The coefficients of det(sI − A), highest power first, by Faddeev and LeVerrier. */
  private static BigInteger[] characteristicPolynomial(BigInteger[][] a) {
    int n = a.length;
    BigInteger[] coefficients = new BigInteger[n + 1];
    coefficients[0] = BigInteger.ONE;
    BigInteger[][] product = new BigInteger[n][n];
    Arrays.stream(product).forEach(row -> Arrays.fill(row, BigInteger.ZERO));
    for (int k = 1; k <= n; k++) {
      BigInteger[][] next = new BigInteger[n][n];
      BigInteger trace = BigInteger.ZERO;
      for (int i = 0; i < n; i++) {
        Cancellation.check();
        for (int j = 0; j < n; j++) {
          next[i][j] = a[i][j].multiply(coefficients[k - 1]);
          for (int m = 0; m < n; m++) {
            next[i][j] = next[i][j].add(a[i][m].multiply(product[m][j]));
          }
        }
        trace = trace.add(next[i][i]);
      }
      coefficients[k] = trace.negate().divide(BigInteger.valueOf(k));
      product = next;
    }
    return coefficients;
  }

  /**
   * Routh's array, folded into one row and kept in whole numbers by Bareiss's division. Pivot k is
   * then the k-th Hurwitz determinant, and the polynomial is stable iff all are positive.
   */
  private static boolean hasPositiveRouthColumn(BigInteger[] c) {
    for (int k = 1; k < c.length; k++) {
      if (c[k].signum() <= 0) {
        return false;
      }
      BigInteger previous = c[Math.max(k - 2, 0)];
      for (int j = k + 1; j < c.length; j += 2) {
        Cancellation.check();
        BigInteger next = j + 1 < c.length ? c[j + 1] : BigInteger.ZERO;
        c[j] = c[j].multiply(c[k]).subtract(c[k - 1].multiply(next)).divide(previous);
      }
    }
    return true;
  }
}
