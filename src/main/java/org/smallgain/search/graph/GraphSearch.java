package org.smallgain.search.graph;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.GraphBounded;
import org.smallgain.proof.GraphForcing;
import org.smallgain.proof.GraphSelfLimited;
import org.smallgain.proof.GraphStable;
import org.smallgain.proof.InteractionGraph;
import org.smallgain.search.Draft;
import org.smallgain.search.Search;
import org.smallgain.search.Stop;
import org.smallgain.search.numeric.AttractorSearch;
import org.smallgain.search.numeric.SaturatedSearch;

/**
 * Solimano and Beretta's tree and loop criteria, on the species that remain. Short of a verdict, it
 * still proves stability or boundedness where it can.
 */
public final class GraphSearch implements Search {
  /** The most non-zero interactions for which a graph is built. */
  public static final long MOST_ENTRIES = 4_000_000;

  private static final long MOST_LOOPS = 100_000;

  /** Up to this size, dense exact pivoting is quick. */
  private static final int SMALL = 40;

  @Override
  public Stop extend(Draft draft) {
    if (!(draft.model() instanceof LotkaVolterra whole)) {
      return Stop.declined("it is for Lotka-Volterra models");
    }
    long entries = whole.interactions().count();
    if (entries > MOST_ENTRIES || entries > 3L * whole.size() + 2 * MOST_LOOPS) {
      return Stop.declined("the graph has too many branches");
    }
    LotkaVolterra model = draft.remaining().orElseThrow();
    Stop stop = wrongSigns(model).map(Stop::declined).orElseGet(() -> stability(draft, model));
    if (draft.facts().bounded() || !offerBoundedness(draft, whole)) {
      return stop;
    }
    return Stop.because(stop.reason() + "; it proved only that trajectories are bounded");
  }

  static Optional<String> wrongSigns(LotkaVolterra model) {
    Matrix a = model.interactions();
    for (int i = 0; i < a.size(); i++) {
      Cancellation.check();
      for (int k = 0; k < a.row(i).count(); k++) {
        int j = a.row(i).column(k);
        int sign = a.row(i).value(k).signum();
        if (i == j ? sign > 0 : sign == a.get(j, i).signum()) {
          String name = model.species().get(i);
          return Optional.of(
              i == j
                  ? name + " raises its own growth rate"
                  : "%s and %s %s, and are not predator and prey"
                      .formatted(
                          name, model.species().get(j), sign > 0 ? "help each other" : "compete"));
        }
      }
    }
    return Optional.empty();
  }

  private static Stop stability(Draft draft, LotkaVolterra model) {
    InteractionGraph graph = new InteractionGraph(model.interactions());
    Optional<List<Rational>> weights = CoreWeights.dissipative(graph);
    if (weights.isEmpty()) {
      return Stop.because("the loops are too long for exact weights");
    }
    int[] unlimited =
        IntStream.range(0, model.size()).filter(i -> !graph.isSelfLimited(i)).toArray();
    if (unlimited.length == 0) {
      return selfLimited(draft, model, graph, weights.get());
    }
    if (model.growth().isEmpty()) {
      return Stop.because(
          model.species().get(unlimited[0]) + " does not limit itself, so growth rates are needed");
    }
    return laSalle(draft, model, graph, weights.get());
  }

  private static Stop selfLimited(
      Draft draft, LotkaVolterra model, InteractionGraph graph, List<Rational> weights) {
    if (!draft.offer(new GraphSelfLimited(weights))) {
      return Stop.because(draft.lastRejection());
    }
    boolean largeForest = model.size() > SMALL && graph.isForest() && model.growth().isPresent();
    if (!largeForest || !TreeEquilibria.locate(draft, model, graph)) {
      AttractorSearch.locate(draft);
    }
    return Stop.DECIDED;
  }

  private static Stop laSalle(
      Draft draft, LotkaVolterra model, InteractionGraph graph, List<Rational> weights) {
    Optional<String> objection = GraphStable.objection(model, weights);
    if (objection.isPresent()) {
      return Stop.because(objection.get());
    }
    Optional<List<Rational>> found =
        model.size() > SMALL && graph.isForest()
            ? TreeEquilibria.exact(model, graph).or(() -> SaturatedSearch.exact(model))
            : SaturatedSearch.exact(model);
    if (found.isEmpty()) {
      return Stop.because("it found no saturated equilibrium in exact numbers");
    }
    if (draft.offer(new GraphForcing(weights, found.get()))) {
      return Stop.DECIDED;
    }
    String unforced = draft.lastRejection();
    List<Rational> x = Ties.broken(model, found.get());
    if (NeutralSearch.find(model, graph, weights, x).filter(draft::offer).isPresent()) {
      return Stop.DECIDED;
    }
    boolean stable = draft.facts().locallyStable() || draft.offer(new GraphStable(weights, x));
    return Stop.because(stable ? "an equilibrium is stable, but " + unforced : unforced);
  }

  private static boolean offerBoundedness(Draft draft, LotkaVolterra model) {
    InteractionGraph graph = new InteractionGraph(model.interactions());
    return graph.branches().stream().allMatch(b -> b.ij().min(b.ji()).signum() < 0)
        && CoreWeights.bounding(graph).map(GraphBounded::new).filter(draft::offer).isPresent();
  }
}
