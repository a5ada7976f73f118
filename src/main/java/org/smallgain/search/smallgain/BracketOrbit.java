package org.smallgain.search.smallgain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.smallgain.search.numeric.MetzlerMatrix;
import org.smallgain.search.numeric.ScaledModel;
import org.smallgain.search.numeric.SparseMatrix;
import org.smallgain.search.numeric.Vectors;

/**
 * The orbit of 0 under the small-gain map {@code u ↦ k(r − N u)}, in floating point. Each bound is
 * pushed outward by a little more than rounding can undo.
 *
 * @param high the model that gives the upper bounds; its M must be Hurwitz
 * @param low the one that gives the lower bounds: the same, unless the coefficients are uncertain
 */
record BracketOrbit(Side high, Side low) {
  private static final double SLACK = 1e-12;
  private static final double SETTLED = 1e-9;
  private static final int MOST_ROUNDS = 500;

  /** Keeps the stored bounds of a large model within a few tens of megabytes. */
  private static final int MOST_BOUNDS = 2_000_000;

  /** A model as {@code M} and {@code −N}. */
  record Side(ScaledModel model, MetzlerMatrix m, SparseMatrix feedback) {
    static Side of(ScaledModel model) {
      return new Side(
          model,
          MetzlerMatrix.cooperative(model.a()),
          model.a().map((i, j, value) -> i == j ? 0 : Math.min(0, value)));
    }

    /**
     * The small-gain map, with the growth rates moved by a share of their terms at {@code size}.
     */
    Optional<double[]> map(double[] u, double slack, double[] size) {
      return m.quasiCharacteristic(
          Vectors.of(
              u.length,
              i -> model.r()[i] + feedback.times(i, u) + slack * model.magnitudeAt(i, size)));
    }
  }

  /**
   * The bounds after one round.
   *
   * @param declining the species whose growth rate is negative all over them
   * @param movement the largest change since the last round, as a share of the upper bound
   */
  record Box(double[] upper, double[] lower, int[] declining, double movement) {}

  /** The rounds until the bounds stop moving. */
  List<Box> rounds() {
    int n = high.model.size();
    double[] zero = new double[n];
    List<Box> boxes = new ArrayList<>();
    Optional<Box> box = high.map(zero, 0, zero).map(first -> new Box(first, zero, new int[0], 1));
    int most = Math.min(MOST_ROUNDS, Math.max(4, MOST_BOUNDS / (2 * n + 1)));
    while (boxes.size() < most && box.filter(last -> last.movement > SETTLED).isPresent()) {
      box = box.flatMap(this::after);
      box.ifPresent(boxes::add);
    }
    return boxes;
  }

  private Optional<Box> after(Box last) {
    return high.map(last.lower, SLACK, last.upper)
        .flatMap(upper -> low.map(upper, -SLACK, last.upper).map(lower -> box(last, upper, lower)));
  }

  private Box box(Box last, double[] upper, double[] lower) {
    double movement = 0;
    for (int i = 0; i < upper.length; i++) {
      double change = Math.abs(upper[i] - last.upper[i]) + Math.abs(lower[i] - last.lower[i]);
      movement = change > 0 ? Math.max(movement, change / (last.upper[i] + upper[i])) : movement;
    }
    ScaledModel model = high.model;
    double[] width = Vectors.of(upper.length, i -> upper[i] - lower[i]);
    int[] declining =
        Vectors.where(
            upper.length,
            i ->
                upper[i] == 0
                    && model.growthAt(i, upper) - high.feedback.times(i, width)
                        < -SLACK * model.magnitudeAt(i, upper));
    return new Box(upper, lower, declining, movement);
  }
}
