package org.smallgain.proof;

import java.util.List;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

/**
 * Volterra's function never rises, and it stays level only with every species at the equilibrium.
 *
 * @param weights one for each species in the core; none for a forest
 */
@Rule("graph-forcing")
public record GraphForcing(List<Rational> weights, List<Rational> equilibrium)
    implements GraphStep {
  public GraphForcing {
    weights = List.copyOf(weights);
    equilibrium = List.copyOf(equilibrium);
  }

  @Override
  public Facts check(Facts known) {
    LotkaVolterra model = Obligations.remainingWithGrowth(known);
    GraphObligations.requireDissipative(model, weights);
    Obligations.requireSaturated(model, equilibrium);
    int free = Forcing.of(model, equilibrium).pinned().nextClearBit(0);
    if (free < model.size()) {
      throw new Rejection(
          "forced", model.species().get(free) + " is not forced to the equilibrium");
    }
    return known.provedAt(equilibrium);
  }
}
