package org.smallgain.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Interval;
import org.smallgain.exact.IntervalElimination;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.ModelFamily;

/**
 * Lists every rest point of a model on the simplex of shares. Each face is solved in intervals, and
 * again exactly if that leaves a sign in doubt. See {@code proofs/elimination.md}.
 */
public final class RestPoints {
  /** The most species whose faces are listed. */
  public static final int LARGEST = 20;

  /** The most faces in the list. Eighteen species cannot have more. */
  private static final int MOST_FACES = 1 << 19;

  private final int n;

  /** Row i is {@code a_i}, then {@code r_i}, then −1. */
  private final Interval[][] table;

  private final ExactFaces exact;
  private final boolean certain;
  private final List<Face> faces = new ArrayList<>();

  private RestPoints(ModelFamily family) {
    LotkaVolterra low = family.lowest();
    LotkaVolterra high = family.highest();
    n = low.size();
    exact = new ExactFaces(family.centre());
    certain = family.isCertain();
    table = new Interval[n][n + 2];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        table[i][j] =
            new Range(low.interactions().get(i, j), high.interactions().get(i, j)).toInterval();
      }
      table[i][n] = new Range(low.rates().get(i), high.rates().get(i)).toInterval();
      table[i][n + 1] = Interval.ONE.negate();
    }
  }

  /**
   * Every face that holds a rest point, with or without those at infinity.
   *
   * @throws Rejection if there are too many species, rest points or singular faces
   */
  public static List<Face> of(LotkaVolterra model, boolean infinite) {
    return of(new ModelFamily(model, Rational.ZERO), infinite);
  }

  /** The same for a family: every face that may hold a rest point of any member. */
  static List<Face> of(ModelFamily model, boolean infinite) {
    return of(model, infinite, MOST_FACES);
  }

  static List<Face> of(ModelFamily model, boolean infinite, int mostFaces) {
    int n = model.species().size();
    Obligations.require(n <= LARGEST, "size", "%s species are more than %s", n, LARGEST);
    RestPoints list = new RestPoints(model);
    for (int mask = 0; mask < 1 << n; mask++) {
      Cancellation.check();
      list.visit(mask, infinite && mask != 0);
      Obligations.require(
          list.faces.size() <= mostFaces, "size", "too many faces hold rest points");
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
    consider(mask | 1 << n, members, solutions[0], List.of(false));
    if (infinite) {
      consider(mask, members, solutions[1], List.of(false, true));
    }
  }

  /**
   * A face holds a rest point if x is positive, or at infinity, where {@code A x = 1}, negative.
   */
  private void consider(int mask, int[] members, Interval[] x, List<Boolean> negations) {
    for (boolean negated : negations) {
      Interval[] z = negated ? Arrays.stream(x).map(Interval::negate).toArray(Interval[]::new) : x;
      if (Arrays.stream(z).anyMatch(value -> value.hi() <= 0)) {
        continue;
      }
      if (certain && !Arrays.stream(z).allMatch(Interval::isPositive)) {
        exact.face(mask).ifPresent(faces::add);
        return;
      }
      Obligations.require(
          certain || Arrays.stream(z).allMatch(Interval::isFinite),
          "regular",
          "the uncertainty is too large to enclose every rest point");
      add(
          mask,
          members,
          Arrays.stream(z)
              .map(value -> new Interval(Math.max(0, value.lo()), value.hi()))
              .toArray(Interval[]::new),
          negated);
    }
  }

  /** G is {@code r + A z} and 0 at a finite point, and {@code A z ∓ 1} and ∓1 at infinity. */
  private void add(int mask, int[] members, Interval[] z, boolean negated) {
    Interval mean = negated ? Interval.ONE : Interval.ONE.negate();
    Interval[] g = new Interval[n + 1];
    Arrays.fill(g, Interval.ZERO);
    for (int i = 0; i <= n; i++) {
      if ((mask >> i & 1) == 0) {
        g[i] = mask >> n == 0 ? mean : table[i][n];
        for (int k = 0; i < n && k < members.length; k++) {
          g[i] = g[i].add(table[i][members[k]].multiply(z[k]));
        }
      }
    }
    faces.add(new Face(mask, List.<Interval[]>of(g), true));
  }
}
