package org.smallgain.search.refutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.smallgain.exact.Cancellation;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.search.numeric.Complementarity;
import org.smallgain.search.numeric.ScaledModel;
import org.smallgain.search.numeric.SparseMatrix;
import org.smallgain.search.numeric.Vectors;

/** The supports of saturated equilibria in a model with too many faces to list. */
final class Candidates {
  private static final int ENOUGH = 6;
  private static final int MOST_STARTS = 24;

  /** The multiplications that all starts together may spend. */
  private static final double BUDGET = 6e9;

  private static final int STEPS = 3_000;

  private Candidates() {}

  static List<int[]> saturated(LotkaVolterra model) {
    return supports(ScaledModel.of(model));
  }

  /**
   * The supports of directions of blow-up. Such a direction is a Nash equilibrium of the game A
   * with a positive payoff, and so a saturated equilibrium of the competition {@code A − c}.
   */
  static List<int[]> runaway(LotkaVolterra model) {
    ScaledModel scaled = ScaledModel.of(model);
    double[][] a = scaled.a().toDense();
    double top = Arrays.stream(scaled.a().value()).max().orElse(0);
    if (top <= 0) {
      return List.of();
    }
    Arrays.stream(a).forEach(row -> Arrays.setAll(row, j -> row[j] - 1.5 * top));
    ScaledModel game =
        new ScaledModel(SparseMatrix.of(a), Vectors.of(a.length, i -> 1), scaled.unit());
    return supports(game).stream()
        .filter(
            support ->
                Arrays.stream(Complementarity.restPoint(game, support)).sum() * 1.5 * top > 1)
        .toList();
  }

  private static List<int[]> supports(ScaledModel model) {
    int n = model.size();
    List<int[]> found = new ArrayList<>();
    double cost = (double) STEPS * model.a().value().length + 2.0 * n * n * n;
    int starts = (int) Math.max(2, Math.min(MOST_STARTS, BUDGET / cost));
    Random random = new Random(1);
    double size = Vectors.largest(model.r());
    for (int start = 0; start < starts && found.size() < ENOUGH; start++) {
      double[] guess = Vectors.of(n, i -> size * Math.exp(-12 * random.nextDouble()));
      if (start % 2 == 1) {
        // Founder effects: one species starts far ahead, and those that favour themselves go first.
        guess[founder(model, start / 2, random)] = 10 * size;
      }
      double[] end = settle(model, guess);
      add(found, Complementarity.pivot(model, end, n < 100 ? 40 : 6));
    }
    if (found.size() < 2) {
      add(found, Complementarity.solve(model));
    }
    return found;
  }

  private static int founder(ScaledModel model, int turn, Random random) {
    int[] unchecked = Vectors.where(model.size(), i -> model.a().get(i, i) > 0);
    return turn < unchecked.length ? unchecked[turn] : random.nextInt(model.size());
  }

  private static void add(List<int[]> found, Optional<double[]> point) {
    point
        .map(Vectors::support)
        .filter(support -> found.stream().noneMatch(known -> Arrays.equals(known, support)))
        .ifPresent(found::add);
  }

  /**
   * A crude simulation in which each species keeps its own pace, so that stiffness costs nothing.
   * Returns how far each species' late mean abundance exceeds its late mean rate of decline.
   */
  private static double[] settle(ScaledModel model, double[] start) {
    int n = model.size();
    double[] x = start.clone();
    double[] mean = new double[n];
    double floor = 1e-12 * Vectors.largest(model.r());
    for (int step = 0; step < STEPS; step++) {
      Cancellation.check();
      for (int i = 0; i < n; i++) {
        double growth = model.growthAt(i, x);
        double pace = 2 * (Math.abs(growth) + x[i] + 0.01 * Math.abs(model.r()[i]) + floor);
        x[i] = Math.max(floor, x[i] * (1 + growth / pace));
        mean[i] += step < STEPS / 2 ? 0 : x[i] + growth;
      }
    }
    return mean;
  }
}
