package org.smallgain.search.graph;

import java.util.stream.IntStream;
import org.smallgain.exact.Forest;
import org.smallgain.exact.Matrix;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.proof.InteractionGraph;
import org.smallgain.search.Draft;
import org.smallgain.search.Search;
import org.smallgain.search.Stop;

/** Large self-limited predator-prey forests, which the graph method settles in linear time. */
public final class LargeForests {
  /** Below this size, the dense methods are quick. */
  private static final int LARGE = 100;

  private LargeForests() {}

  public static boolean include(Model model) {
    if (!(model instanceof LotkaVolterra community) || community.size() < LARGE) {
      return false;
    }
    Matrix a = community.interactions();
    return a.count() < 3L * a.size()
        && IntStream.range(0, a.size()).allMatch(i -> a.get(i, i).signum() < 0)
        && GraphSearch.wrongSigns(community).isEmpty()
        && Forest.of(a).isPresent();
  }

  /** A search that, once it has proved such a forest, also locates an equilibrium with ties. */
  public static Search locatingAfter(Search search) {
    return draft -> {
      Stop stop = search.extend(draft);
      if (draft.facts().diagonallyStable() && draft.facts().equilibrium().isEmpty()) {
        locate(draft);
      }
      return stop;
    };
  }

  private static void locate(Draft draft) {
    draft
        .remaining()
        .filter(model -> model.growth().isPresent() && include(model))
        .ifPresent(
            model ->
                TreeEquilibria.locate(draft, model, new InteractionGraph(model.interactions())));
  }
}
