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

  /** Routh's array, folded into one row. The polynomial is stable iff every pivot is positive. */
  private static boolean hasPositiveRouthColumn(BigInteger[] coefficients) {
    Rational[] c = Arrays.stream(coefficients).map(Rational::of).toArray(Rational[]::new);
    for (int k = 1; k < c.length; k++) {
      Cancellation.check();
      if (c[k].signum() <= 0) {
        return false;
      }
      Rational ratio = c[k - 1].divide(c[k]);
      for (int j = k + 1; j + 1 < c.length; j += 2) {
        c[j] = c[j].subtract(ratio.multiply(c[j + 1]));
      }
    }
    return true;
  }
}
