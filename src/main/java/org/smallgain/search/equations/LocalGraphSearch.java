package org.smallgain.search.equations;

import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.model.VectorField;
import org.smallgain.proof.LocalGraph;
import org.smallgain.proof.SteadyState;
import org.smallgain.search.Draft;
import org.smallgain.search.Stop;
import org.smallgain.search.numeric.Decimals;

/**
 * Solimano and Beretta's tree and loop criteria, on the Jacobian at an interior equilibrium. For
 * general equations they prove local stability and no more.
 */
public final class LocalGraphSearch implements FieldSearch {
  @Override
  public Stop extend(Draft draft, VectorField field) {
    String reason = "no equilibrium was found with all species present";
    for (SteadyState state : Census.interior(draft.model(), field).states()) {
      JacobianGraph graph = new JacobianGraph(field, state);
      Optional<String> obstacle = graph.obstacle(field.species());
      if (obstacle.isEmpty() && offer(draft, state, graph)) {
        return Stop.because("for general equations the graph proves only local stability");
      }
      reason = obstacle.orElse("the loops are too far from balance");
    }
    return Stop.because(reason);
  }

  /** Tries each link as the one at which to cut a loop. */
  private static boolean offer(Draft draft, SteadyState state, JacobianGraph graph) {
    return IntStream.range(-1, graph.loops() == 1 ? graph.links() : 0)
        .mapToObj(graph::weights)
        .map(weights -> Decimals.of(weights, Decimals.FULL))
        .anyMatch(weights -> draft.offer(new LocalGraph(state.point(), weights)));
  }
}
