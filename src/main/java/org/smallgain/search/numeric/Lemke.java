package org.smallgain.search.numeric;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Integers;
import org.smallgain.exact.Rational;

/**
 * Lemke's method in whole numbers, with the lexicographic rule for ties. It finds {@code x ≥ 0}
 * with {@code g = r + A x ≤ 0} and {@code xᵀg = 0} whenever there is one and some positive diagonal
 * C makes {@code CA + AᵀC} negative semidefinite, and often otherwise.
 */
public final class Lemke {
  private static final int PIVOTS_EACH = 20;

  private final int n;

  /** The columns are the slacks {@code −g}, then x, the artificial variable and the constants. */
  private final BigInteger[][] rows;

  private final int[] basis;
  private BigInteger determinant = BigInteger.ONE;

  private Lemke(Rational[][] a, List<Rational> r) {
    n = a.length;
    rows = new BigInteger[n][2 * n + 2];
    basis = new int[n];
    for (int i = 0; i < n; i++) {
      Rational[] equation = Arrays.copyOf(a[i], n + 1);
      equation[n] = r.get(i).negate();
      BigInteger[] whole = Integers.scaled(equation);
      Arrays.fill(rows[i], BigInteger.ZERO);
      rows[i][i] = BigInteger.ONE;
      System.arraycopy(whole, 0, rows[i], n, n);
      rows[i][2 * n] = BigInteger.ONE.negate();
      rows[i][2 * n + 1] = whole[n];
      basis[i] = i;
    }
  }

  /** A saturated equilibrium of {@code x' = diag(x)(r + A x)}, if the method reaches one. */
  public static Optional<List<Rational>> solve(Rational[][] a, List<Rational> r) {
    Lemke tableau = new Lemke(a, r);
    return r.stream().allMatch(rate -> rate.signum() <= 0) || tableau.pivotToTheEnd()
        ? Optional.of(tableau.solution())
        : Optional.empty();
  }

  /** Some {@code x ≥ 0} with {@code rows · x ≥ least}, if there is one. */
  public static Optional<List<Rational>> feasible(Rational[][] rows, List<Rational> least) {
    int width = rows[0].length;
    int size = width + rows.length;
    Rational[][] skew = new Rational[size][size];
    Arrays.stream(skew).forEach(row -> Arrays.fill(row, Rational.ZERO));
    Rational[] r = new Rational[size];
    Arrays.fill(r, Rational.ZERO);
    for (int i = 0; i < rows.length; i++) {
      r[width + i] = least.get(i);
      for (int j = 0; j < width; j++) {
        skew[width + i][j] = rows[i][j].negate();
        skew[j][width + i] = rows[i][j];
      }
    }
    return solve(skew, List.of(r)).map(x -> x.subList(0, width));
  }

  private boolean pivotToTheEnd() {
    int entering = 2 * n;
    for (int step = 0; step < PIVOTS_EACH * (n + 1); step++) {
      int row = leavingRow(entering, step == 0 ? -1 : 1);
      if (row < 0) {
        return false;
      }
      int leaving = basis[row];
      pivot(row, entering);
      if (leaving == 2 * n) {
        return true;
      }
      entering = leaving < n ? leaving + n : leaving - n;
    }
    return false;
  }

  /** Of the rows whose entry has this sign, the first by the ratio test; or −1. */
  private int leavingRow(int column, int sign) {
    int best = -1;
    for (int i = 0; i < n; i++) {
      if (rows[i][column].signum() * determinant.signum() == sign
          && (best < 0 || compareRatios(i, best, column) * sign < 0)) {
        best = i;
      }
    }
    return best;
  }

  private int compareRatios(int one, int other, int column) {
    for (int k = -1; k < n; k++) {
      int j = k < 0 ? 2 * n + 1 : k;
      int order =
          rows[one][j]
              .multiply(rows[other][column])
              .compareTo(rows[other][j].multiply(rows[one][column]));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  private void pivot(int row, int column) {
    Cancellation.check();
    for (int i = 0; i < n; i++) {
      if (i != row) {
        Integers.eliminate(rows[i], rows[row], column, determinant);
      }
    }
    determinant = rows[row][column];
    basis[row] = column;
  }

  private List<Rational> solution() {
    Rational[] x = new Rational[n];
    Arrays.fill(x, Rational.ZERO);
    for (int i = 0; i < n; i++) {
      if (basis[i] >= n) {
        x[basis[i] - n] = Rational.of(rows[i][2 * n + 1], determinant);
      }
    }
    return List.of(x);
  }
}
