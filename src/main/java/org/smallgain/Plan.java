package org.smallgain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.smallgain.model.EquationModel;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.model.ModelFamily;
import org.smallgain.proof.Bracket;
import org.smallgain.proof.Exclusion;
import org.smallgain.search.Draft;
import org.smallgain.search.Search;
import org.smallgain.search.Stop;
import org.smallgain.search.elimination.EliminationSearch;
import org.smallgain.search.equations.EquationRefutationSearch;
import org.smallgain.search.equations.LocalGraphSearch;
import org.smallgain.search.family.FailingMemberSearch;
import org.smallgain.search.family.SignStableSearch;
import org.smallgain.search.goh.GohSearch;
import org.smallgain.search.graph.GraphSearch;
import org.smallgain.search.graph.LargeForests;
import org.smallgain.search.planar.DulacSearch;
import org.smallgain.search.planar.HsuLyapunovSearch;
import org.smallgain.search.planar.VolterraSearch;
import org.smallgain.search.polynomial.PolynomialSearch;
import org.smallgain.search.refutation.FailingGrowthSearch;
import org.smallgain.search.refutation.RefutationSearch;
import org.smallgain.search.smallgain.BracketSearch;
import org.smallgain.search.smallgain.SmallGainSearch;

/** The list of methods: which run on a model, in what order, and with what help. */
final class Plan {
  private static final List<Method> LOTKA_VOLTERRA =
      List.of(
          Method.SMALL_GAIN,
          Method.GOH,
          Method.GRAPH,
          Method.REFUTATION,
          Method.ELIMINATION,
          Method.POLYNOMIAL);
  private static final List<Method> EQUATIONS =
      List.of(Method.HSU_LYAPUNOV, Method.DULAC, Method.VOLTERRA, Method.GRAPH, Method.REFUTATION);

  private Plan() {}

  record Stage(Method method, Search search) {}

  static List<Stage> of(Model model, Optional<Method> only) {
    if (only.isPresent()) {
      return List.of(new Stage(only.get(), alone(only.get(), model)));
    }
    return order(model).stream().map(method -> new Stage(method, search(method, model))).toList();
  }

  private static List<Method> order(Model model) {
    if (model instanceof EquationModel) {
      return EQUATIONS;
    }
    return LargeForests.include(model)
        ? Stream.concat(Stream.of(Method.GRAPH), LOTKA_VOLTERRA.stream()).distinct().toList()
        : LOTKA_VOLTERRA;
  }

  private static Search search(Method method, Model model) {
    if (model instanceof ModelFamily) {
      return forFamily(method);
    }
    boolean linear = model instanceof LotkaVolterra;
    return switch (method) {
      case SMALL_GAIN -> LargeForests.locatingAfter(new SmallGainSearch());
      case GOH -> LargeForests.locatingAfter(new GohSearch());
      case GRAPH -> linear ? new GraphSearch() : new LocalGraphSearch();
      case REFUTATION -> linear ? new RefutationSearch() : new EquationRefutationSearch();
      case ELIMINATION -> finished(new EliminationSearch(), onFewerSpecies(new GraphSearch()));
      case POLYNOMIAL -> new PolynomialSearch();
      case HSU_LYAPUNOV -> new HsuLyapunovSearch();
      case DULAC -> new DulacSearch();
      case VOLTERRA -> new VolterraSearch();
    };
  }

  private static Search forFamily(Method method) {
    return switch (method) {
      case SMALL_GAIN -> new SmallGainSearch();
      case GOH -> new GohSearch();
      case GRAPH -> new SignStableSearch();
      case REFUTATION ->
          new FailingMemberSearch(finished(new RefutationSearch(), new GraphSearch()));
      case ELIMINATION -> finished(new EliminationSearch(), onFewerSpecies(new SignStableSearch()));
      default -> draft -> Stop.declined("it needs exact coefficients");
    };
  }

  /** A method with what the default run would have put around it. */
  private static Search alone(Method method, Model model) {
    Search own = search(method, model);
    return switch (method) {
      case SMALL_GAIN -> finished(own, EliminationSearch.ofInfinity());
      case GOH -> finished(own, new FailingGrowthSearch());
      case ELIMINATION -> prepared(finished(own, new PolynomialSearch()), new BracketSearch());
      case POLYNOMIAL -> prepared(own, new BracketSearch(), new EliminationSearch());
      default -> own;
    };
  }

  /** What may finish on the survivors. A fresh bracket also gives the polynomial method a box. */
  private static Search onFewerSpecies(Search graph) {
    Search afterBracket = finished(new SmallGainSearch(), new GohSearch(), graph);
    return finished(
        new GohSearch(),
        graph,
        draft -> isBracketed(draft) ? Stop.declined("nothing is new") : afterBracket.extend(draft));
  }

  /** Whether no species has been excluded since the last bracket's own exclusions. */
  private static boolean isBracketed(Draft draft) {
    int left = draft.facts().remaining().length;
    return draft.proof().links().stream()
        .anyMatch(
            link ->
                (link.step() instanceof Bracket || link.step() instanceof Exclusion)
                    && link.after().remaining().length == left);
  }

  private static Search prepared(Search main, Search... before) {
    return draft -> {
      for (Search search : before) {
        search.extend(draft);
      }
      return main.extend(draft);
    };
  }

  private static Search finished(Search main, Search... after) {
    return draft -> {
      Stop stop = main.extend(draft);
      for (Search search : after) {
        if (stop.applicable() && !draft.decided()) {
          search.extend(draft);
        }
      }
      return stop;
    };
  }
}
