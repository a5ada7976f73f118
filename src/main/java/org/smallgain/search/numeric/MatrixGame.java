package org.smallgain.search.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Weights {@code w ≥ 0} that sum to 1 and make the least of {@code row · w} as large as it can be.
 * Rows and columns are scaled first, so only the sign of the value, and roughly its distance from
 * zero, mean anything.
 *
 * @param value that least product, in the scaled game
 */
public record MatrixGame(double[] weights, double value) {
  private static final double SETTLED = 1e-9;

  /** Weights that are all positive, and make every row's product positive, if there are any. */
  public static Optional<double[]> winning(List<double[]> rows, int width) {
    return solve(rows, width, SETTLED)
        .filter(game -> game.value > SETTLED)
        .map(game -> game.weights);
  }

  /**
   * Solves the game, or stops early once its value is known to be below {@code hopeless}. Only the
   * rows that matter go into the linear program. If the value is positive, so are all the weights.
   */
  public static Optional<MatrixGame> solve(List<double[]> rows, int width, double hopeless) {
    double[] columnScale = new double[width];
    List<double[]> scaled = rows.stream().map(MatrixGame::normalised).toList();
    scaled.forEach(
        row -> Arrays.setAll(columnScale, j -> Math.max(columnScale[j], Math.abs(row[j]))));
    Arrays.setAll(columnScale, j -> columnScale[j] > 0 ? 1 / columnScale[j] : 1);
    scaled.forEach(row -> Arrays.setAll(row, j -> row[j] * columnScale[j]));

    double[] weights = Vectors.of(width, j -> 1.0 / width);
    double promised = 1;
    List<double[]> active = new ArrayList<>();
    boolean[] taken = new boolean[scaled.size()];
    while (true) {
      double[] current = weights;
      double[] products = Vectors.of(scaled.size(), k -> Vectors.dot(scaled.get(k), current));
      double value = Arrays.stream(products).min().orElse(1);
      double enough = promised > 2 * SETTLED ? promised / 2 : promised - SETTLED;
      List<Integer> worst =
          IntStream.range(0, products.length)
              .filter(k -> !taken[k] && products[k] < enough)
              .boxed()
              .sorted(Comparator.comparingDouble(k -> products[k]))
              .limit(2L * width + 8)
              .toList();
      if (worst.isEmpty() || promised < hopeless) {
        double lift = Math.max(0, value) / (4 * width);
        return Optional.of(
            new MatrixGame(Vectors.of(width, j -> (current[j] + lift) * columnScale[j]), value));
      }
      for (int k : worst) {
        taken[k] = true;
        active.add(scaled.get(k));
      }
      Optional<double[]> best = best(active, width);
      if (best.isEmpty()) {
        return Optional.empty();
      }
      double[] next = best.get();
      weights = next;
      promised = active.stream().mapToDouble(row -> Vectors.dot(row, next)).min().orElseThrow();
    }
  }

  private static double[] normalised(double[] row) {
    double largest = Vectors.largest(row);
    return Vectors.of(row.length, j -> largest > 0 ? row[j] / largest : 0);
  }

  /** With {@code u = w / (2 − value)}, the game is: maximise Σu with {@code (2 − row) · u ≤ 1}. */
  private static Optional<double[]> best(List<double[]> rows, int width) {
    double[][] shifted =
        rows.stream().map(row -> Vectors.of(width, j -> 2 - row[j])).toArray(double[][]::new);
    return LinearProgram.maximise(
            Vectors.of(width, j -> 1), shifted, Vectors.of(shifted.length, i -> 1))
        .filter(u -> Vectors.largest(u) > 0)
        .map(
            u -> {
              double sum = Arrays.stream(u).sum();
              return Vectors.of(width, j -> u[j] / sum);
            });
  }
}
