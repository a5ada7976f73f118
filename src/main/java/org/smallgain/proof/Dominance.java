package org.smallgain.proof;

import java.util.List;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Sums;
import org.smallgain.model.LotkaVolterra;

/**
 * The loop gain of the remaining species is below 1: {@code (M + N) d < 0}. See {@code
 * proofs/small-gain.md}.
 */
@Rule("small-gain")
public record Dominance(List<Rational> d) implements CommunityStep {
  public Dominance {
    d = List.copyOf(d);
  }

  @Override
  public Facts check(Facts known) {
    LotkaVolterra model = Obligations.remaining(known);
    Obligations.requirePositive(d, model.species(), "d");
    for (int i = 0; i < model.size(); i++) {
      Obligations.require(
          sign(model.interactions().row(i), i) < 0,
          "gain",
          "(M + N) d is not negative for %s",
          model.species().get(i));
    }
    return known.provedByDiagonalStability();
  }

  private int sign(Matrix.Row row, int i) {
    return Sums.sign(
        Rational.ZERO,
        row.count(),
        k -> row.column(k) == i ? row.value(k) : row.value(k).abs(),
        k -> d.get(row.column(k)));
  }
}
