package org.smallgain.search.numeric;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.smallgain.exact.Cancellation;

/**
 * The order of work in {@link Dense}: several rows at a time take multiples of a panel of other
 * rows, which stays in the cache, and large matrices use all cores.
 */
final class Panels {
  static final int WIDTH = 32;

  private static final int BLOCK = 2 * WIDTH;
  private static final int GROUP = 8;
  private static final int PARALLEL_FROM = 200;

  private Panels() {}

  /** Adds to one row its multiples of the rows of a panel. */
  @FunctionalInterface
  interface Update {
    void apply(int row, int from, int to);
  }

  /** Updates each row by all panels. */
  static void multiply(int n, Update update) {
    inGroups(n, 0, n, WIDTH, first -> sweep(first, Math.min(n, first + WIDTH), 0, n, update));
  }

  /** Updates each row by the finished rows above it, then finishes it, until that fails. */
  static boolean eliminate(int n, Update update, IntPredicate finish) {
    for (int top = 0; top < n; top += BLOCK) {
      int done = top;
      int end = Math.min(n, top + BLOCK);
      if (done > 0) {
        inGroups(n, top, end, GROUP, i -> sweep(i, Math.min(end, i + GROUP), 0, done, update));
      }
      Cancellation.check();
      for (int i = top; i < end; i++) {
        sweep(i, i + 1, top, i, update);
        if (!finish.test(i)) {
          return false;
        }
      }
    }
    return true;
  }

  private static void sweep(int first, int last, int from, int to, Update update) {
    for (int k = from; k < to; k += WIDTH) {
      for (int i = first; i < last; i++) {
        update.apply(i, k, Math.min(to, k + WIDTH));
      }
    }
  }

  /** Runs a job for the first row of each group. */
  private static void inGroups(int n, int from, int to, int size, IntConsumer job) {
    if (n < PARALLEL_FROM) {
      for (int first = from; first < to; first += size) {
        job.accept(first);
      }
      return;
    }
    Cores.forEach((to - from + size - 1) / size, group -> job.accept(from + group * size));
  }

  /** Adds {@code Σ factors[k − offset] rows[k][j]}, over k in one range, to each j in another. */
  static void accumulate(
      double[] target,
      double[] factors,
      int offset,
      double[][] rows,
      int kFrom,
      int kTo,
      int from,
      int to) {
    int k = kFrom;
    for (; k + 4 <= kTo; k += 4) {
      addFour(target, factors, k - offset, rows, k, from, to);
    }
    for (; k < kTo; k++) {
      addOne(target, factors[k - offset], rows[k], from, to);
    }
  }

  static void addOne(double[] target, double factor, double[] row, int from, int to) {
    for (int j = from; j < to; j++) {
      target[j] += factor * row[j];
    }
  }

  /** The arrays share an index, which is the shape that the JVM turns into vector instructions. */
  private static void addFour(
      double[] target, double[] factors, int f, double[][] rows, int k, int from, int to) {
    double f0 = factors[f];
    double f1 = factors[f + 1];
    double f2 = factors[f + 2];
    double f3 = factors[f + 3];
    double[] r0 = rows[k];
    double[] r1 = rows[k + 1];
    double[] r2 = rows[k + 2];
    double[] r3 = rows[k + 3];
    for (int j = from; j < to; j++) {
      target[j] += f0 * r0[j] + f1 * r1[j] + f2 * r2[j] + f3 * r3[j];
    }
  }
}
