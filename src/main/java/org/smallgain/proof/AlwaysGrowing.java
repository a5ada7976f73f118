package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.List;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Sums;
import org.smallgain.model.LotkaVolterra;

/**
 * A weighted mean of the growth rates is positive everywhere: {@code pᵀA ≥ 0} and {@code pᵀr > 0}.
 */
@Rule("always-growing")
public record AlwaysGrowing(List<Rational> p) implements RefutationStep {
  public AlwaysGrowing {
    p = List.copyOf(p);
  }

  @Override
  public Facts check(Facts known) {
    LotkaVolterra model = Obligations.withGrowth(known);
    Obligations.requireNonNegative(p, model.species(), "p");
    Matrix columns = model.interactions().transpose();
    for (int j = 0; j < model.size(); j++) {
      require(
          columns.row(j).signOfAffine(Rational.ZERO, p) >= 0,
          "unchecked",
          "p'A is negative for %s",
          model.species().get(j));
    }
    require(Sums.dot(p, model.rates()).signum() > 0, "grows", "p'r is not positive");
    return known.refuted();
  }
}
