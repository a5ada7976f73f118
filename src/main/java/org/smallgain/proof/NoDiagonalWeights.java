package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Sums;
import org.smallgain.model.LotkaVolterra;

/**
 * Goh's test cannot succeed on the remaining species: {@code X = Σ v vᵀ} is not zero, and {@code
 * diag(A X) ≥ 0}. It is a fact about the test, and adds none about trajectories. See {@code
 * proofs/goh.md}.
 *
 * @param factors the vectors v
 */
@Rule("no-goh-weights")
public record NoDiagonalWeights(List<List<Rational>> factors) implements CommunityStep {
  public NoDiagonalWeights {
    factors = factors.stream().map(List::copyOf).toList();
  }

  @Override
  public Facts check(Facts known) {
    LotkaVolterra model = Obligations.remainingFamily(known).centre();
    factors.forEach(v -> Obligations.requireLength(v, model.size(), "a factor"));
    require(
        factors.stream().flatMap(List::stream).anyMatch(entry -> !entry.isZero()),
        "non-zero",
        "X is zero");
    double[][] rounded =
        factors.stream()
            .map(v -> v.stream().mapToDouble(Rational::doubleValue).toArray())
            .toArray(double[][]::new);
    for (int i = 0; i < model.size(); i++) {
      require(
          isNonNegative(model.interactions().row(i), i, rounded),
          "diagonal",
          "diag(A X) is negative for %s",
          model.species().get(i));
    }
    return known;
  }

  private boolean isNonNegative(Matrix.Row row, int i, double[][] rounded) {
    int[] used =
        IntStream.range(0, rounded.length).filter(f -> !factors.get(f).get(i).isZero()).toArray();
    double[] effects =
        IntStream.range(0, row.count()).mapToDouble(k -> row.value(k).doubleValue()).toArray();
    Interval sum = Interval.ZERO;
    for (int f : used) {
      Cancellation.check();
      double[] v = rounded[f];
      Interval effect = Sums.encloseRounded(effects.length, k -> effects[k], k -> v[row.column(k)]);
      sum = sum.add(effect.multiply(Interval.of(factors.get(f).get(i))));
    }
    if (!sum.contains(0)) {
      return sum.isPositive();
    }
    Rational exact = Rational.ZERO;
    for (int f : used) {
      Cancellation.check();
      exact = exact.add(row.affine(Rational.ZERO, factors.get(f)).multiply(factors.get(f).get(i)));
    }
    return exact.signum() >= 0;
  }
}
