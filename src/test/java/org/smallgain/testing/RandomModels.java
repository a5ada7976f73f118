package org.smallgain.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

/** Seeded Lotka-Volterra models of several kinds, and the same models in disguise. */
public enum RandomModels {
  /** Entries from −2 to 2, so that ties, singular faces and zero diagonals are common. */
  SMALL_INTEGERS {
    @Override
    double effect(Random random, int n, boolean self) {
      return self
          ? random.nextInt(7) / 2 - 3 + (random.nextInt(20) == 0 ? 1 : 0)
          : random.nextInt(5) - 2;
    }

    @Override
    double rate(Random random) {
      return random.nextInt(5) - 1;
    }
  },
  /** Self-limited species with effects of either sign, as in fitted models. */
  MIXED {
    @Override
    double effect(Random random, int n, boolean self) {
      return self ? -0.5 - random.nextDouble() : 1.5 * (random.nextGaussian() - 0.3) / Math.sqrt(n);
    }
  },
  /** Strong competition: alternative states, exclusions and cycles. */
  COMPETITION {
    @Override
    double effect(Random random, int n, boolean self) {
      return self ? -1 : -1.8 * random.nextDouble();
    }

    @Override
    double rate(Random random) {
      return 0.7 + 0.6 * random.nextDouble();
    }
  },
  /** Whole-number predator-prey webs with few links and some undamped species. */
  FOOD_WEB {
    @Override
    double effect(Random random, int n, boolean self) {
      return self ? -random.nextInt(3) : 1 + random.nextInt(3);
    }

    @Override
    double rate(Random random) {
      return random.nextInt(7) - 2;
    }
  };

  abstract double effect(Random random, int n, boolean self);

  double rate(Random random) {
    return 0.5 + 0.6 * random.nextGaussian();
  }

  public LotkaVolterra draw(Random random, int n) {
    double[][] a = new double[n][n];
    double[] r = new double[n];
    for (int i = 0; i < n; i++) {
      r[i] = Math.rint(1000 * rate(random)) / 1000;
      for (int j = 0; j < n; j++) {
        a[i][j] = Math.rint(1000 * effect(random, n, i == j)) / 1000;
      }
    }
    for (int i = 1; this == FOOD_WEB && i < n; i++) {
      int prey = random.nextInt(i);
      for (int j = 0; j < i; j++) {
        boolean eats = j == prey || random.nextInt(2 * n) == 0;
        a[i][j] = eats ? a[i][j] : 0;
        a[j][i] = eats ? -a[j][i] : 0;
      }
    }
    return Fixtures.model(r, a);
  }

  /** The same dynamics, with the species shuffled and each in a unit from 1e-9 to 1e9. */
  public static LotkaVolterra disguised(LotkaVolterra model, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, model.size()).boxed().toList());
    Collections.shuffle(order, random);
    List<Rational> unit =
        order.stream()
            .map(i -> Rational.parse((1 + random.nextInt(9)) + "e" + (random.nextInt(18) - 9)))
            .toList();
    return new LotkaVolterra(
        model.name(),
        order.stream().map(model.species()::get).toList(),
        model.growth().map(r -> order.stream().map(r::get).toList()),
        Matrix.of(
            model.size(),
            (i, j) -> model.interactions().get(order.get(i), order.get(j)).multiply(unit.get(j))));
  }
}
