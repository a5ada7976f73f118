package org.smallgain.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.Integers;
import org.smallgain.exact.Interval;
import org.smallgain.exact.LinearSystem;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Sums;
import org.smallgain.model.LotkaVolterra;

/**
 * The rest points of a face in exact numbers, however singular it is. They are the points of the
 * open face in the polytope {@code z ≥ 0, Σz = 1, (B z)_i equal for all members}.
 */
final class ExactFaces {
  private final List<List<Rational>> b = new ArrayList<>();
  private double work;

  ExactFaces(LotkaVolterra model) {
    Rational[][] a = model.interactions().toArray();
    for (int i = 0; i < a.length; i++) {
      List<Rational> row = new ArrayList<>(List.of(a[i]));
      row.add(model.rates().get(i));
      b.add(row);
    }
    b.add(Collections.nCopies(a.length + 1, Rational.ZERO));
  }

  /** The face, if it holds a rest point. */
  Optional<Face> face(int mask) {
    List<List<Rational>> vertices = new ArrayList<>();
    collect(mask, mask, 0, vertices);
    int[] members = members(mask);
    boolean open =
        Arrays.stream(members).allMatch(i -> vertices.stream().anyMatch(z -> !z.get(i).isZero()));
    List<Interval[]> rates = vertices.stream().distinct().map(z -> rates(z, members[0])).toList();
    return open ? Optional.of(new Face(mask, rates, rates.size() == 1)) : Optional.empty();
  }

  /** Adds the vertices whose support is {@code free}, less any members from {@code next} on. */
  private void collect(int mask, int free, int next, List<List<Rational>> vertices) {
    int[] unknowns = members(free);
    Optional<LinearSystem.Solutions> solutions = solve(members(mask), unknowns);
    if (solutions.isEmpty()) {
      return;
    }
    if (!solutions.get().isUnique()) {
      for (int i : unknowns) {
        if (i >= next) {
          collect(mask, free & ~(1 << i), i + 1, vertices);
        }
      }
    } else if (solutions.get().point().stream().allMatch(value -> value.signum() >= 0)) {
      List<Rational> z = new ArrayList<>(Collections.nCopies(b.size(), Rational.ZERO));
      for (int k = 0; k < unknowns.length; k++) {
        z.set(unknowns[k], solutions.get().point().get(k));
      }
      vertices.add(z);
    }
  }

  private Optional<LinearSystem.Solutions> solve(int[] members, int[] unknowns) {
    List<Rational> last = b.get(members[members.length - 1]);
    Rational[][] rows = new Rational[members.length][unknowns.length];
    List<Rational> right = new ArrayList<>(Collections.nCopies(members.length, Rational.ZERO));
    for (int k = 0; k < members.length - 1; k++) {
      List<Rational> row = b.get(members[k]);
      Arrays.setAll(rows[k], m -> row.get(unknowns[m]).subtract(last.get(unknowns[m])));
    }
    Arrays.fill(rows[members.length - 1], Rational.ONE);
    right.set(members.length - 1, Rational.ONE);
    work += Integers.work(rows);
    Obligations.require(work <= Integers.MOST_WORK, "size", "too many faces are singular or tied");
    return LinearSystem.solve(rows, right, unknowns.length);
  }

  private Interval[] rates(List<Rational> z, int member) {
    Rational mean = Sums.dot(b.get(member), z);
    return b.stream()
        .map(row -> Interval.of(Sums.dot(row, z).subtract(mean)))
        .toArray(Interval[]::new);
  }

  private int[] members(int mask) {
    return IntStream.range(0, b.size()).filter(i -> (mask >> i & 1) != 0).toArray();
  }
}
