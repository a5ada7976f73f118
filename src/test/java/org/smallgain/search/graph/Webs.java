package org.smallgain.search.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.Facts;
import org.smallgain.search.Draft;
import org.smallgain.testing.Fixtures;

/** Predator-prey webs for tests. */
final class Webs {
  private Webs() {}

  static Facts search(LotkaVolterra model) {
    Draft draft = new Draft(model);
    new GraphSearch().extend(draft);
    return draft.facts();
  }

  /** Each species after the first eats an earlier one. */
  static Matrix tree(
      int n,
      IntUnaryOperator prey,
      Supplier<Rational> limitation,
      Supplier<Rational> loss,
      Supplier<Rational> gain) {
    List<TreeMap<Integer, Rational>> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      rows.add(new TreeMap<>());
      rows.get(i).put(i, i == 0 ? Rational.of(-1) : limitation.get().negate());
      if (i > 0) {
        int j = prey.applyAsInt(i);
        rows.get(i).put(j, gain.get());
        rows.get(j).put(i, loss.get().negate());
      }
    }
    return Matrix.ofRows(
        rows.stream()
            .map(
                row ->
                    Matrix.Row.of(
                        row.keySet().stream().mapToInt(j -> j).toArray(),
                        List.copyOf(row.values())))
            .toList());
  }

  /** The model with the growth rates that make x an equilibrium. */
  static LotkaVolterra restingAt(Matrix a, List<Rational> x) {
    return Fixtures.everyGrowth(a)
        .withGrowth(
            IntStream.range(0, a.size())
                .mapToObj(i -> a.row(i).affine(Rational.ZERO, x).negate())
                .toList());
  }

  /** Small integers, so that ties, zero diagonals and balanced loops are common. */
  static LotkaVolterra small(Random random) {
    int n = 2 + random.nextInt(4);
    double[][] a = new double[n][n];
    for (int i = 0; i < n; i++) {
      a[i][i] = -Math.max(0, random.nextInt(4) - 1);
    }
    for (int k = 1; k < n + random.nextInt(2); k++) {
      int i = Math.min(k, n - 1);
      int j = random.nextInt(i);
      int sign = random.nextBoolean() ? 1 : -1;
      a[i][j] = sign * (1 + random.nextInt(2));
      a[j][i] = random.nextInt(10) == 0 ? 0 : -sign * (1 + random.nextInt(2));
    }
    return Fixtures.model(random.ints(n, -3, 5).asDoubleStream().toArray(), a);
  }

  /** The same community in another order, with each species in units from 1e-9 to 1e9. */
  static LotkaVolterra disguised(LotkaVolterra model, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, model.size()).boxed().toList());
    Collections.shuffle(order, random);
    List<Rational> unit =
        order.stream().map(i -> Rational.of(10).pow(random.nextInt(19) - 9)).toList();
    Matrix a = model.interactions();
    return Fixtures.everyGrowth(
            Matrix.of(a.size(), (i, j) -> a.get(order.get(i), order.get(j)).multiply(unit.get(j))))
        .withGrowth(order.stream().map(model.rates()::get).toList());
  }
}
