package org.smallgain.exact;

import java.util.Arrays;

/** Gaussian elimination in intervals, for small systems. */
public final class IntervalElimination {
  private IntervalElimination() {}

  /**
   * Encloses the solution for each right-hand side. Every entry is the whole line unless the matrix
   * is shown not to be singular.
   *
   * @param rows the square matrix with so many right-hand sides after it; it is overwritten
   */
  public static Interval[][] solve(Interval[][] rows, int sides) {
    int n = rows.length;
    Interval[][] x = new Interval[sides][n];
    for (int k = 0; k < n; k++) {
      int best = k;
      for (int i = k + 1; i < n; i++) {
        best = Math.abs(rows[i][k].mid()) > Math.abs(rows[best][k].mid()) ? i : best;
      }
      Interval[] pivotRow = rows[best];
      rows[best] = rows[k];
      rows[k] = pivotRow;
      if (pivotRow[k].contains(0)) {
        Arrays.stream(x).forEach(side -> Arrays.fill(side, Interval.WHOLE));
        return x;
      }
      for (int i = k + 1; i < n; i++) {
        Interval factor = rows[i][k].divide(pivotRow[k]);
        for (int j = k + 1; j < n + sides; j++) {
          rows[i][j] = rows[i][j].subtract(factor.multiply(pivotRow[j]));
        }
      }
    }
    for (int side = 0; side < sides; side++) {
      for (int i = n - 1; i >= 0; i--) {
        Interval rest = rows[i][n + side];
        for (int j = i + 1; j < n; j++) {
          rest = rest.subtract(rows[i][j].multiply(x[side][j]));
        }
        x[side][i] = rest.divide(rows[i][i]);
      }
    }
    return x;
  }
}
