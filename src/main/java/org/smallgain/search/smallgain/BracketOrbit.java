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
 */
final class BracketOrbit {
  private static final double SLACK = 1e-12;
  private static final double SETTLED = 1e-9;
  private static final int MOST_ROUNDS = 500;

  /** Keeps the stored bounds of a large model within a few tens of megabytes. */
  private static final int MOST_BOUNDS = 2_000_000;

  private final ScaledModel model;
  private final MetzlerMatrix m;
  private final SparseMatrix feedback;

  /**
   * The bounds after one round.
   *
   * @param declining the species whose growth rate is negative all over them
   * @param movement the largest change since the last round, as a share of the upper bound
   */
  record Box(double[] upper, double[] lower, int[] declining, double movement) {}

  private BracketOrbit(ScaledModel model, MetzlerMatrix m) {
    this.model = model;
    this.m = m;
    this.feedback = model.a().map((i, j, value) -> i == j ? 0 : Math.min(0, value));
  }

  /** The rounds until the bounds stop moving. M must be Hurwitz. */
  static List<Box> of(ScaledModel model, MetzlerMatrix m) {
    BracketOrbit orbit = new BracketOrbit(model, m);
    int n = model.size();
    List<Box> boxes = new ArrayList<>();
    Optional<Box> box =
        m.quasiCharacteristic(model.r()).map(first -> new Box(first, new double[n], new int[0], 1));
    int most = Math.min(MOST_ROUNDS, Math.max(4, MOST_BOUNDS / (2 * n + 1)));
    while (boxes.size() < most && box.filter(last -> last.movement > SETTLED).isPresent()) {
      box = box.flatMap(orbit::after);
      box.ifPresent(boxes::add);
    }
    return boxes;
  }

  private Optional<Box> after(Box last) {
    int n = model.size();
    double[] slack = Vectors.of(n, i -> SLACK * model.magnitudeAt(i, last.upper));
    return m.quasiCharacteristic(Vectors.of(n, i -> input(i, last.lower) + slack[i]))
        .flatMap(
            upper ->
                m.quasiCharacteristic(Vectors.of(n, i -> input(i, upper) - slack[i]))
                    .map(lower -> box(last, upper, lower)));
  }

  private double input(int i, double[] u) {
    return model.r()[i] + feedback.times(i, u);
  }

  private Box box(Box last, double[] upper, double[] lower) {
    double movement = 0;
    for (int i = 0; i < upper.length; i++) {
      double change = Math.abs(upper[i] - last.upper[i]) + Math.abs(lower[i] - last.lower[i]);
      movement = change > 0 ? Math.max(movement, change / (last.upper[i] + upper[i])) : movement;
    }
    int[] declining =
        Vectors.where(
            upper.length,
            i ->
                model.growthAt(i, upper) - feedback.times(i, upper) + feedback.times(i, lower)
                        < -SLACK * model.magnitudeAt(i, upper)
                    && upper[i] == 0);
    return new Box(upper, lower, declining, movement);
  }
}
