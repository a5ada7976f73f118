package org.smallgain.search.numeric;

import java.util.Arrays;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Matrix;

/**
 * A square matrix of doubles in compressed rows. The entries of row i lie from {@code start[i]} up
 * to {@code start[i + 1]}, by rising column. The arrays are never changed.
 */
public record SparseMatrix(int[] start, int[] column, double[] value) {
  /** A new value for an entry. */
  @FunctionalInterface
  public interface Change {
    double of(int row, int column, double value);
  }

  public static SparseMatrix of(Matrix exact) {
    Cancellation.check();
    int[] start = new int[exact.size() + 1];
    int[] column = new int[Math.toIntExact(exact.count())];
    double[] value = new double[column.length];
    for (int i = 0; i < exact.size(); i++) {
      Matrix.Row row = exact.row(i);
      for (int k = 0; k < row.count(); k++) {
        column[start[i] + k] = row.column(k);
        value[start[i] + k] = row.value(k).doubleValue();
      }
      start[i + 1] = start[i] + row.count();
    }
    return new SparseMatrix(start, column, value);
  }

  public static SparseMatrix of(double[][] dense) {
    int n = dense.length;
    int[] start = new int[n + 1];
    int[] column = new int[n * n];
    double[] value = new double[n * n];
    Arrays.setAll(start, i -> i * n);
    Arrays.setAll(column, k -> k % n);
    Arrays.setAll(value, k -> dense[k / n][k % n]);
    return new SparseMatrix(start, column, value);
  }

  public int size() {
    return start.length - 1;
  }

  public double get(int i, int j) {
    int k = Arrays.binarySearch(column, start[i], start[i + 1], j);
    return k < 0 ? 0 : value[k];
  }

  public double[] diagonal() {
    double[] diagonal = new double[size()];
    Arrays.setAll(diagonal, i -> get(i, i));
    return diagonal;
  }

  /** Row i times x. */
  public double times(int i, double[] x) {
    double sum = 0;
    for (int k = start[i]; k < start[i + 1]; k++) {
      sum += value[k] * x[column[k]];
    }
    return sum;
  }

  /** The same with every term made positive: the scale of that product's rounding error. */
  public double magnitude(int i, double[] x) {
    double sum = 0;
    for (int k = start[i]; k < start[i + 1]; k++) {
      sum += Math.abs(value[k] * x[column[k]]);
    }
    return sum;
  }

  /** Changes each stored entry, and drops those that become zero. */
  public SparseMatrix map(Change change) {
    Cancellation.check();
    int[] newStart = new int[start.length];
    int[] newColumn = new int[column.length];
    double[] newValue = new double[column.length];
    int count = 0;
    for (int i = 0; i < size(); i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        double changed = change.of(i, column[k], value[k]);
        if (changed != 0) {
          newColumn[count] = column[k];
          newValue[count++] = changed;
        }
      }
      newStart[i + 1] = count;
    }
    return new SparseMatrix(newStart, newColumn, newValue);
  }

  /** The submatrix on these rising rows and columns. */
  public SparseMatrix principal(int[] kept) {
    if (kept.length == size()) {
      return this;
    }
    int room = 0;
    for (int i : kept) {
      room += start[i + 1] - start[i];
    }
    int[] newStart = new int[kept.length + 1];
    int[] newColumn = new int[room];
    double[] newValue = new double[room];
    int count = 0;
    for (int row = 0; row < kept.length; row++) {
      for (int k = start[kept[row]]; k < start[kept[row] + 1]; k++) {
        int place = Arrays.binarySearch(kept, column[k]);
        if (place >= 0) {
          newColumn[count] = place;
          newValue[count++] = value[k];
        }
      }
      newStart[row + 1] = count;
    }
    return new SparseMatrix(newStart, newColumn, newValue);
  }

  public double[][] toDense() {
    double[][] dense = new double[size()][size()];
    for (int i = 0; i < size(); i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        dense[i][column[k]] = value[k];
      }
    }
    return dense;
  }
}
