package org.smallgain.proof;

import java.util.List;
import java.util.Optional;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

/**
 * Volterra's function never rises, so the equilibrium is stable, trajectories are bounded, and the
 * species present at it persist. It need not attract.
 *
 * @param weights one for each species in the core; none for a forest
 */
@Rule("graph-stable")
public record GraphStable(List<Rational> weights, List<Rational> equilibrium) implements GraphStep {
  public GraphStable {
    weights = List.copyOf(weights);
    equilibrium = List.copyOf(equilibrium);
  }

  /** Why these weights fail, if they do. A search asks before it pays for an equilibrium. */
  public static Optional<String> objection(LotkaVolterra model, List<Rational> weights) {
    try {
      GraphObligations.requireDissipative(model, weights);
      return Optional.empty();
    } catch (Rejection rejection) {
      return Optional.of(rejection.detail());
    }
  }

  @Override
  public Facts check(Facts known) {
    return GraphObligations.stableAt(known, weights, equilibrium);
  }
}
