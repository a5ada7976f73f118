package org.smallgain.exact;

import java.util.Arrays;
import java.util.List;

/**
 * Enclosures of the solution of {@code A x = b}, for every b in a vector of intervals. Finite
 * intervals also prove that A is not singular. See {@code proofs/arithmetic.md}.
 */
public final class VerifiedSolve {
  /** The most unknowns for which a dense inverse is formed. */
  public static final int LARGEST_DENSE = 5_000;

  private VerifiedSolve() {}

  /** In linear time on a forest, and otherwise from an approximate inverse. */
  public static Interval[] enclose(Matrix a, Interval[] b) {
    return Forest.of(a)
        .map(forest -> byLeaves(forest, a, b, (i, value, pivot) -> value.divide(pivot)))
        .filter(x -> Arrays.stream(x).allMatch(Interval::isFinite))
        .orElseGet(() -> a.size() <= LARGEST_DENSE ? byInverse(a, b) : unknown(b.length));
  }

  /**
   * In linear time, from some {@code d > 0} for which the diagonal of {@code A diag(d)} dominates.
   */
  public static Interval[] byDominance(Matrix a, Interval[] b, List<Rational> d) {
    double share = 0;
    for (int i = 0; i < b.length; i++) {
      Matrix.Row row = a.row(i);
      Interval excess = Interval.ZERO;
      for (int k = 0; k < row.count(); k++) {
        Interval term = Interval.of(row.value(k).abs()).multiply(Interval.of(d.get(row.column(k))));
        excess = row.column(k) == i ? excess.add(term) : excess.subtract(term);
      }
      if (!excess.isPositive() || d.get(i).signum() <= 0) {
        return unknown(b.length);
      }
      share = Math.max(share, b[i].divide(excess).magnitude());
    }
    Interval reach = new Interval(-share, share);
    return d.stream().map(value -> reach.multiply(Interval.of(value))).toArray(Interval[]::new);
  }

  private static Interval[] unknown(int n) {
    Interval[] whole = new Interval[n];
    Arrays.fill(whole, Interval.WHOLE);
    return whole;
  }

  /** How row i is solved for its unknown, once that is the only one left in it. */
  @FunctionalInterface
  public interface Division {
    Interval of(int i, Interval value, Interval pivot);
  }

  /** Elimination from the leaves of a whole forest to its roots, and back. */
  public static Interval[] byLeaves(Forest forest, Matrix a, Interval[] b, Division division) {
    Interval[] pivot = new Interval[b.length];
    Arrays.setAll(pivot, i -> Interval.of(a.get(i, i)));
    Interval[] x = b.clone();
    for (int i : forest.leavesFirst()) {
      Cancellation.check();
      int parent = forest.parent()[i];
      if (parent >= 0) {
        Interval factor = division.of(i, Interval.of(a.get(parent, i)), pivot[i]);
        pivot[parent] = pivot[parent].subtract(factor.multiply(Interval.of(a.get(i, parent))));
        x[parent] = x[parent].subtract(factor.multiply(x[i]));
      }
    }
    for (int k = x.length - 1; k >= 0; k--) {
      int i = forest.leavesFirst()[k];
      int parent = forest.parent()[i];
      if (parent >= 0) {
        x[i] = x[i].subtract(Interval.of(a.get(i, parent)).multiply(x[parent]));
      }
      x[i] = division.of(i, x[i], pivot[i]);
    }
    return x;
  }

  private static Interval[] byInverse(Matrix a, Interval[] b) {
    int n = b.length;
    double[] unit = columnUnits(a);
    double[][] mid = new double[n][n];
    Interval[] slack = new Interval[n];
    Interval rounding = Interval.of((n + 1) * 0x1p-52);
    for (int i = 0; i < n; i++) {
      Cancellation.check();
      Matrix.Row row = a.row(i);
      Interval radius = Interval.ZERO;
      Interval size = Interval.ZERO;
      for (int k = 0; k < row.count(); k++) {
        Interval entry = Interval.of(row.value(k)).multiply(Interval.of(unit[row.column(k)]));
        mid[i][row.column(k)] = entry.mid();
        radius = radius.add(Interval.of(entry.radius()));
        size = size.add(Interval.of(entry.magnitude()));
      }
      slack[i] = radius.add(rounding.multiply(size));
    }
    double[][] inverse = approximateInverse(mid);
    Interval[] x = new Interval[n];
    double[] defect = new double[n];
    for (int i = 0; i < n; i++) {
      Cancellation.check();
      double[] product = new double[n];
      for (int k = 0; k < n; k++) {
        addMultiple(product, inverse[i][k], mid[k]);
      }
      // 1e-200 exceeds all that underflow loses.
      Interval sum = Interval.of(1e-200);
      x[i] = Interval.ZERO;
      for (int k = 0; k < n; k++) {
        Interval off = Interval.of(product[k]).subtract(k == i ? Interval.ONE : Interval.ZERO);
        sum = sum.add(Interval.of(off.magnitude()));
        sum = sum.add(Interval.of(Math.abs(inverse[i][k])).multiply(slack[k]));
        x[i] = x[i].add(Interval.of(inverse[i][k]).multiply(b[k]));
      }
      defect[i] = sum.hi();
    }
    Interval room = Interval.ONE.subtract(Interval.of(Arrays.stream(defect).max().orElse(0)));
    if (!room.isPositive()) {
      return unknown(n);
    }
    double largest = Arrays.stream(x).mapToDouble(Interval::magnitude).max().orElse(0);
    Interval reach = new Interval(-largest, largest).divide(room);
    Arrays.setAll(
        x, i -> x[i].add(reach.multiply(Interval.of(defect[i]))).multiply(Interval.of(unit[i])));
    return x;
  }

  /** Scales that bring each column's largest entry near 1. Any positive numbers would be sound. */
  private static double[] columnUnits(Matrix a) {
    double[] unit = new double[a.size()];
    for (int i = 0; i < a.size(); i++) {
      Matrix.Row row = a.row(i);
      for (int k = 0; k < row.count(); k++) {
        unit[row.column(k)] = Math.max(unit[row.column(k)], Math.abs(row.value(k).doubleValue()));
      }
    }
    Arrays.setAll(unit, j -> Math.scalb(1.0, -Math.getExponent(unit[j])));
    return unit;
  }

  /** Gauss-Jordan elimination with partial pivoting. Nothing rests on its accuracy. */
  public static double[][] approximateInverse(double[][] matrix) {
    int n = matrix.length;
    double[][] a = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    int[] swapped = new int[n];
    for (int k = 0; k < n; k++) {
      Cancellation.check();
      swapped[k] = k;
      for (int i = k + 1; i < n; i++) {
        swapped[k] = Math.abs(a[i][k]) > Math.abs(a[swapped[k]][k]) ? i : swapped[k];
      }
      double[] row = a[swapped[k]];
      a[swapped[k]] = a[k];
      a[k] = row;
      double pivot = row[k];
      row[k] = 1;
      Arrays.setAll(row, j -> row[j] / pivot);
      for (int i = 0; i < n; i++) {
        if (i != k) {
          double factor = -a[i][k];
          a[i][k] = 0;
          addMultiple(a[i], factor, row);
        }
      }
    }
    for (double[] row : a) {
      for (int k = n - 1; k >= 0; k--) {
        double value = row[k];
        row[k] = row[swapped[k]];
        row[swapped[k]] = value;
      }
    }
    return a;
  }

  private static void addMultiple(double[] target, double factor, double[] row) {
    for (int j = 0; j < target.length; j++) {
      target[j] += factor * row[j];
    }
  }
}
