package org.smallgain.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.Facts;
import org.smallgain.proof.Forcing;
import org.smallgain.proof.GraphBounded;
import org.smallgain.proof.GraphForcing;
import org.smallgain.proof.GraphNeutral;
import org.smallgain.proof.GraphSelfLimited;
import org.smallgain.proof.GraphStable;
import org.smallgain.proof.GraphStep;
import org.smallgain.proof.InteractionGraph;
import org.smallgain.proof.TreeEquilibrium;

/** Puts a checked {@link GraphStep} into words. */
final class GraphStory {
  private static final int MOST_TERMS = 12;

  private GraphStory() {}

  static Telling tell(GraphStep step, Facts before, Facts after) {
    LotkaVolterra whole = (LotkaVolterra) after.model();
    if (step instanceof GraphBounded bounded) {
      return weighted(
          "No encounter adds to a weighted total of the populations, and each species limits itself"
              + " or declines when alone, so every trajectory is bounded.",
          List.of(),
          new InteractionGraph(whole.interactions()),
          whole,
          bounded.weights());
    }
    LotkaVolterra model = whole.restrict(before.remaining());
    if (step instanceof TreeEquilibrium located) {
      return enclosed(located);
    }
    InteractionGraph graph = new InteractionGraph(model.interactions());
    String web = model.size() < whole.size() ? "The remaining species" : "The species";
    if (step instanceof GraphSelfLimited limited) {
      String rates = model.growth().isEmpty() ? ", whatever the growth rates" : "";
      return weighted(
          "%s %s, and each limits itself, so one equilibrium attracts every start%s."
              .formatted(web, shape(graph, limited.weights()), rates),
          List.of(),
          graph,
          model,
          limited.weights());
    }
    if (step instanceof GraphForcing forcing) {
      return weighted(
          ("%s %s, and the damping of self-limitation%s reaches all of them, so one equilibrium"
                  + " attracts every start.")
              .formatted(
                  web,
                  shape(graph, forcing.weights()),
                  declining(model, graph, forcing.equilibrium()).isEmpty() ? "" : " or decline"),
          forced(model, graph, forcing.equilibrium()),
          graph,
          model,
          forcing.weights());
    }
    if (step instanceof GraphStable stable) {
      return weighted(
          ("%s %s, so Volterra's function never rises: an equilibrium is stable, and every"
                  + " trajectory is bounded.")
              .formatted(web, shape(graph, stable.weights())),
          List.of(),
          graph,
          model,
          stable.weights());
    }
    return neutral((GraphNeutral) step, model, whole.size());
  }

  private static String shape(InteractionGraph graph, List<Rational> weights) {
    if (graph.isForest()) {
      return graph.branches().size() == graph.size() - 1
          ? "form a predator-prey tree"
          : "form a predator-prey web with no loop";
    }
    int[] core = graph.core();
    Rational[] c = new Rational[graph.size()];
    IntStream.range(0, core.length).forEach(k -> c[core[k]] = weights.get(k));
    return graph.branches().stream().filter(graph::isInCore).allMatch(b -> b.residue(c).isZero())
        ? "form a predator-prey web whose loops are balanced"
        : "form a predator-prey web whose loops are damped enough for their imbalance";
  }

  private static Telling weighted(
      String sentence,
      List<String> details,
      InteractionGraph graph,
      LotkaVolterra model,
      List<Rational> weights) {
    List<String> core = Arrays.stream(graph.core()).mapToObj(model.species()::get).toList();
    List<String> lines = new ArrayList<>();
    if (!core.isEmpty()) {
      List<String> pairs =
          IntStream.range(0, core.size())
              .mapToObj(k -> core.get(k) + " " + Words.exact(weights.get(k)))
              .toList();
      lines.add("Weights on the loops: " + Words.list(pairs) + ".");
    }
    lines.addAll(details);
    return new Telling(
        sentence,
        lines,
        Map.of("weights", Json.bySpecies(core, k -> weights.get(k).doubleValue())));
  }

  /** The species that only a negative growth rate holds at the equilibrium. */
  private static List<String> declining(
      LotkaVolterra model, InteractionGraph graph, List<Rational> x) {
    return IntStream.range(0, model.size())
        .filter(
            i -> !graph.isSelfLimited(i) && x.get(i).isZero() && model.growthAt(i, x).signum() < 0)
        .mapToObj(model.species()::get)
        .toList();
  }

  private static List<String> forced(
      LotkaVolterra model, InteractionGraph graph, List<Rational> x) {
    List<String> names = model.species();
    List<String> limited =
        IntStream.range(0, model.size()).filter(graph::isSelfLimited).mapToObj(names::get).toList();
    List<String> declining = declining(model, graph, x);
    List<String> lines = new ArrayList<>();
    lines.add("Volterra's function never rises, and is level only at the equilibrium (LaSalle).");
    if (!limited.isEmpty()) {
      lines.add("Held there by self-limitation: " + Words.list(limited) + ".");
    }
    if (!declining.isEmpty()) {
      lines.add("Held at zero by a negative growth rate: " + Words.list(declining) + ".");
    }
    List<String> moves =
        Forcing.of(model, x).moves().stream()
            .map(move -> names.get(move.by()) + " forces " + names.get(move.forced()))
            .toList();
    if (!moves.isEmpty()) {
      lines.add("Then " + Words.list(moves) + ".");
    }
    return lines;
  }

  private static Telling enclosed(TreeEquilibrium step) {
    return new Telling(
        "Elimination along the tree, in interval arithmetic, encloses the equilibrium.",
        step.ties().isEmpty()
            ? List.of()
            : List.of("At zero, or too close to it to tell: " + Words.list(step.ties()) + "."),
        Map.of("ties", step.ties()));
  }

  private static Telling neutral(GraphNeutral step, LotkaVolterra model, int wholeSize) {
    int[] members =
        IntStream.range(0, model.size()).filter(i -> !step.conserved().get(i).isZero()).toArray();
    List<String> names = Arrays.stream(members).mapToObj(model.species()::get).toList();
    List<String> terms =
        new ArrayList<>(
            Arrays.stream(members).limit(MOST_TERMS).mapToObj(i -> term(step, model, i)).toList());
    if (members.length > MOST_TERMS) {
      terms.add(Words.count(members.length - MOST_TERMS, "more such term", "more such terms"));
    }
    boolean losses =
        model.size() < wholeSize
            || IntStream.range(0, model.size())
                .anyMatch(i -> model.growthAt(i, step.equilibrium()).signum() < 0);
    String when = losses ? " once the species that die out are gone" : "";
    return new Telling(
        ("Nothing damps %s: the equilibrium is stable, but a quantity is conserved%s, so some"
                + " nearby starts never return to it.")
            .formatted(Words.list(names), when),
        List.of("Conserved: " + String.join(" + ", terms)),
        Map.of(
            "conserved",
            Json.bySpecies(names, k -> step.conserved().get(members[k]).doubleValue())));
  }

  /** Volterra's term for one species, less its constant. */
  private static String term(GraphNeutral step, LotkaVolterra model, int i) {
    String name = model.species().get(i);
    Rational x = step.equilibrium().get(i);
    return factor(step.conserved().get(i))
        + (x.isZero() ? name : "(" + name + " - " + factor(x) + "ln " + name + ")");
  }

  private static String factor(Rational value) {
    return value.equals(Rational.ONE) ? "" : Words.exact(value) + " ";
  }
}
