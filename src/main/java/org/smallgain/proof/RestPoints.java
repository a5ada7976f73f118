package org.smallgain.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Interval;
import org.smallgain.exact.IntervalElimination;
import org.smallgain.model.LotkaVolterra;

/**
 * Lists every rest point of a model on the simplex of shares. Each face is solved in intervals, and
 * again exactly if that leaves a sign in doubt. See {@code proofs/elimination.md}.
 */
public final class RestPoints {
  /** The most species whose faces are listed. */
  public static final int LARGEST = 20;

  private final int n;

  /** Row i is {@code a_i}, then {@code r_i}, then −1. */
  private final Interval[][] table;

  private final ExactFaces exact;
  private final List<Face> faces = new ArrayList<>();

  private RestPoints(LotkaVolterra model) {
    n = model.size();
    exact = new ExactFaces(model);
    table = new Interval[n][n + 2];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        table[i][j] = Interval.of(model.interactions().get(i, j));
      }
      table[i][n] = Interval.of(model.rates().get(i));
      table[i][n + 1] = Interval.ONE.negate();
    }
  }

  /**
   * Every face that holds a rest point, with or without those at infinity.
   *
   * @throws Rejection if there are too many species, or too many singular faces
   */
  public static List<Face> of(LotkaVolterra model, boolean infinite) {
    int n = model.size();
    Obligations.require(n <= LARGEST, "size", "%s species are more than %s", n, LARGEST);
    RestPoints list = new RestPoints(model);
    for (int mask = 0; mask < 1 << n; mask++) {
      Cancellation.check();
      list.visit(mask, infinite && mask != 0);
    }
    return list.faces;
  }

  private void visit(int mask, boolean infinite) {
    int[] members = IntStream.range(0, n).filter(i -> (mask >> i & 1) != 0).toArray();
    int size = members.length;
    Interval[][] system = new Interval[size][size + (infinite ? 2 : 1)];
    for (int k = 0; k < size; k++) {
      Interval[] row = table[members[k]];
      Arrays.setAll(system[k], m -> m < size ? row[members[m]] : row[n + m - size].negate());
    }
    Interval[][] solutions = IntervalElimination.solve(system, infinite ? 2 : 1);
    Interval[] x = solutions[0];
    if (Arrays.stream(x).allMatch(Interval::isPositive)) {
      add(mask | 1 << n, members, x, n, false);
    } else if (Arrays.stream(x).noneMatch(value -> value.hi() <= 0)) {
      exact.face(mask | 1 << n).ifPresent(faces::add);
    }
    if (infinite) {
      visitInfinity(mask, members, solutions[1]);
    }
  }

  /** With {@code A u = 1}, there is a rest point at infinity if u has one sign throughout. */
  private void visitInfinity(int mask, int[] members, Interval[] u) {
    if (Arrays.stream(u).allMatch(Interval::isPositive)) {
      add(mask, members, u, n + 1, false);
    } else if (Arrays.stream(u).allMatch(Interval::isNegative)) {
      add(mask, members, u, n + 1, true);
    } else if (Arrays.stream(u).noneMatch(value -> value.hi() <= 0)
        || Arrays.stream(u).noneMatch(value -> value.lo() >= 0)) {
      exact.face(mask).ifPresent(faces::add);
    }
  }

  /** G is {@code r + A x} and 0 at a finite point, and {@code ±(A u − 1)} and ∓1 at infinity. */
  private void add(int mask, int[] members, Interval[] x, int constant, boolean negated) {
    Interval[] g = new Interval[n + 1];
    Arrays.fill(g, Interval.ZERO);
    for (int i = 0; i <= n; i++) {
      if ((mask >> i & 1) == 0) {
        Interval sum = i == n ? Interval.ONE.negate() : table[i][constant];
        for (int k = 0; i < n && k < members.length; k++) {
          sum = sum.add(table[i][members[k]].multiply(x[k]));
        }
        g[i] = negated ? sum.negate() : sum;
      }
    }
    faces.add(new Face(mask, List.<Interval[]>of(g), true));
  }
}
