package org.smallgain.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Exact solutions of {@code A x = b}, of any shape and rank, in O(n³) integer operations. */
public final class LinearSystem {
  private LinearSystem() {}

  /** Every solution is {@code point} plus a combination of the independent {@code directions}. */
  public record Solutions(List<Rational> point, List<List<Rational>> directions) {
    public boolean isUnique() {
      return directions.isEmpty();
    }
  }

  /**
   * All solutions, or empty if there is none. Each row of {@code a} has {@code unknowns} entries.
   */
  public static Optional<Solutions> solve(Rational[][] a, List<Rational> b, int unknowns) {
    BigInteger[][] rows = new BigInteger[a.length][];
    for (int i = 0; i < a.length; i++) {
      Rational[] row = Arrays.copyOf(a[i], unknowns + 1);
      row[unknowns] = b.get(i);
      rows[i] = Integers.scaled(row);
    }
    List<Integer> pivots = reduce(rows, unknowns);
    for (int i = pivots.size(); i < rows.length; i++) {
      if (rows[i][unknowns].signum() != 0) {
        return Optional.empty();
      }
    }
    List<List<Rational>> directions = new ArrayList<>();
    for (int free = 0; free < unknowns; free++) {
      if (!pivots.contains(free)) {
        Rational[] direction = readOff(rows, pivots, free, unknowns);
        direction[free] = Rational.ONE.negate();
        directions.add(List.of(direction));
      }
    }
    return Optional.of(
        new Solutions(List.of(readOff(rows, pivots, unknowns, unknowns)), List.copyOf(directions)));
  }

  /** The solution of a square system, or empty if the matrix is singular. */
  public static Optional<List<Rational>> solveUniquely(Rational[][] a, List<Rational> b) {
    return solve(a, b, a.length).filter(Solutions::isUnique).map(Solutions::point);
  }

  /** Gauss-Jordan elimination in place. Returns the pivot column of each leading row. */
  private static List<Integer> reduce(BigInteger[][] rows, int unknowns) {
    List<Integer> pivots = new ArrayList<>();
    BigInteger previous = BigInteger.ONE;
    for (int column = 0; column < unknowns; column++) {
      int top = pivots.size();
      int found = top;
      while (found < rows.length && rows[found][column].signum() == 0) {
        found++;
      }
      if (found == rows.length) {
        continue;
      }
      BigInteger[] pivotRow = rows[found];
      rows[found] = rows[top];
      rows[top] = pivotRow;
      for (int i = 0; i < rows.length; i++) {
        if (i != top) {
          Integers.eliminate(rows[i], pivotRow, column, previous);
        }
      }
      previous = pivotRow[column];
      pivots.add(column);
    }
    return pivots;
  }

  private static Rational[] readOff(
      BigInteger[][] rows, List<Integer> pivots, int column, int unknowns) {
    Rational[] x = new Rational[unknowns];
    Arrays.fill(x, Rational.ZERO);
    for (int i = 0; i < pivots.size(); i++) {
      x[pivots.get(i)] = Rational.of(rows[i][column], rows[i][pivots.get(i)]);
    }
    return x;
  }
}
