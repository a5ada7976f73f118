package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.List;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.InteractionGraph.Branch;

/**
 * No encounter adds to a weighted total of the populations, and each species limits itself or
 * declines when alone. So the total is bounded.
 *
 * @param weights one for each species in the core of the whole model; none for a forest
 */
@Rule("graph-bounded")
public record GraphBounded(List<Rational> weights) implements GraphStep {
  public GraphBounded {
    weights = List.copyOf(weights);
  }

  @Override
  public Facts check(Facts known) {
    LotkaVolterra model = Obligations.lotkaVolterra(known);
    List<String> names = model.species();
    InteractionGraph graph = new InteractionGraph(model.interactions());
    Rational[] c = GraphObligations.coreWeights(graph, names, weights);
    GraphObligations.requireNoSelfPromotion(model);
    for (int i = 0; i < model.size(); i++) {
      require(
          graph.isSelfLimited(i)
              || (model.growth().isPresent() && model.rates().get(i).signum() < 0),
          "limited",
          "%s neither limits itself nor declines when alone",
          names.get(i));
    }
    for (Branch b : graph.branches()) {
      Cancellation.check();
      require(
          graph.isInCore(b) ? b.residue(c).signum() <= 0 : b.ij().min(b.ji()).signum() < 0,
          "no-gain",
          "encounters of %s and %s add to the total",
          names.get(b.i()),
          names.get(b.j()));
    }
    return known.withBounded();
  }
}
