package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.List;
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
    LotkaVolterra model = Obligations.remaining(known);
    factors.forEach(v -> Obligations.requireLength(v, model.size(), "a factor"));
    require(
        factors.stream().flatMap(List::stream).anyMatch(entry -> !entry.isZero()),
        "non-zero",
        "X is zero");
    for (int i = 0; i < model.size(); i++) {
      Cancellation.check();
      require(
          isNonNegative(model.interactions().row(i), i),
          "diagonal",
          "diag(A X) is negative for %s",
          model.species().get(i));
    }
    return known;
  }

  private boolean isNonNegative(Matrix.Row row, int i) {
    List<List<Rational>> used = factors.stream().filter(v -> !v.get(i).isZero()).toList();
    Interval sum = Interval.ZERO;
    for (List<Rational> v : used) {
      Interval effect =
          Sums.enclose(Rational.ZERO, row.count(), row::value, k -> v.get(row.column(k)));
      sum = sum.add(effect.multiply(Interval.of(v.get(i))));
    }
    if (!sum.contains(0)) {
      return sum.isPositive();
    }
    return Sums.of(
                Rational.ZERO,
                used.size(),
                k -> used.get(k).get(i),
                k -> row.affine(Rational.ZERO, used.get(k)))
            .signum()
        >= 0;
  }
}
