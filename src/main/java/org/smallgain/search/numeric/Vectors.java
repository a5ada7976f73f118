package org.smallgain.search.numeric;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Short ways with arrays of doubles. */
public final class Vectors {
  private Vectors() {}

  public static double[] of(int size, IntToDoubleFunction entry) {
    double[] values = new double[size];
    Arrays.setAll(values, entry);
    return values;
  }

  /** The rising positions below {@code size} that pass a test. */
  public static int[] where(int size, IntPredicate test) {
    int[] found = new int[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (test.test(i)) {
        found[count++] = i;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** The positions of the positive entries. */
  public static int[] support(double[] x) {
    return where(x.length, i -> x[i] > 0);
  }

  public static double[] pick(double[] values, int[] positions) {
    return of(positions.length, k -> values[positions[k]]);
  }

  /** A vector with these values at these positions, and zeros elsewhere. */
  public static double[] spread(double[] values, int[] positions, int size) {
    double[] whole = new double[size];
    for (int k = 0; k < positions.length; k++) {
      whole[positions[k]] = values[k];
    }
    return whole;
  }

  public static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  /** The largest absolute value; NaN if there is one. */
  public static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  public static boolean isFinite(double[] values) {
    return Double.isFinite(largest(values));
  }
}
