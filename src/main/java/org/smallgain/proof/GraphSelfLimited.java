package org.smallgain.proof;

import java.util.List;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

/**
 * A tree, or a graph with loops that pass their tests, in which every species limits itself. Its
 * matrix is diagonally stable.
 *
 * @param weights one for each species in the core; none for a forest
 */
@Rule("graph-self-limited")
public record GraphSelfLimited(List<Rational> weights) implements GraphStep {
  public GraphSelfLimited {
    weights = List.copyOf(weights);
  }

  @Override
  public Facts check(Facts known) {
    LotkaVolterra model = Obligations.remaining(known);
    InteractionGraph graph = GraphObligations.requireDissipative(model, weights);
    GraphObligations.requireSelfLimited(graph, model.species());
    return known.provedByDiagonalStability();
  }
}
