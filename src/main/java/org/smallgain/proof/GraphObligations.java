package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.InteractionGraph.Branch;

/** The obligations that the graph rules share. See {@code proofs/graph.md}. */
final class GraphObligations {
  private GraphObligations() {}

  /** The weights of the core by position in the model, with zeros elsewhere. */
  static Rational[] coreWeights(InteractionGraph graph, List<String> names, List<Rational> given) {
    int[] core = graph.core();
    Obligations.requirePositive(
        given, Arrays.stream(core).mapToObj(names::get).toList(), "weights");
    return spread(given, core, graph.size()).toArray(Rational[]::new);
  }

  private static List<Rational> spread(List<Rational> values, int[] positions, int size) {
    List<Rational> all = new ArrayList<>(Collections.nCopies(size, Rational.ZERO));
    for (int k = 0; k < positions.length; k++) {
      all.set(positions[k], values.get(k));
    }
    return all;
  }

  static void requireNoSelfPromotion(LotkaVolterra model) {
    for (int i = 0; i < model.size(); i++) {
      require(
          model.interactions().get(i, i).signum() <= 0,
          "diagonal",
          "%s raises its own growth rate",
          model.species().get(i));
    }
  }

  static void requireSelfLimited(InteractionGraph graph, List<String> names) {
    for (int i = 0; i < graph.size(); i++) {
      require(graph.isSelfLimited(i), "self-limited", "%s does not limit itself", names.get(i));
    }
  }

  /** The hypotheses of the weight lemma: the weights extend to make Volterra's function fall. */
  static InteractionGraph requireDissipative(LotkaVolterra model, List<Rational> weights) {
    InteractionGraph graph = new InteractionGraph(model.interactions());
    List<String> names = model.species();
    Rational[] c = coreWeights(graph, names, weights);
    requireNoSelfPromotion(model);
    List<Branch> cuts = new ArrayList<>();
    long[] cutsAt = new long[graph.size()];
    for (Branch b : graph.branches()) {
      Cancellation.check();
      String one = names.get(b.i());
      String other = names.get(b.j());
      require(b.hasAllowedSigns(), "signs", "%s and %s affect each other alike", one, other);
      if (!graph.isInCore(b)) {
        require(
            b.isPredation() || (graph.isSelfLimited(b.i()) && graph.isSelfLimited(b.j())),
            "irreversible",
            "%s and %s, on an irreversible branch, do not both limit themselves",
            one,
            other);
      } else if (!b.residue(c).isZero()) {
        cuts.add(b);
        cutsAt[b.i()]++;
        cutsAt[b.j()]++;
      }
    }
    for (Branch b : cuts) {
      Cancellation.check();
      Rational damping =
          c[b.i()]
              .multiply(model.interactions().get(b.i(), b.i()))
              .multiply(c[b.j()].multiply(model.interactions().get(b.j(), b.j())));
      Rational strain = b.residue(c).pow(2).multiply(Rational.of(cutsAt[b.i()] * cutsAt[b.j()]));
      require(
          strain.compareTo(damping.multiply(Rational.of(4))) < 0,
          "cut",
          "a loop is unbalanced, and inequality (5) fails between %s and %s",
          names.get(b.i()),
          names.get(b.j()));
    }
    return graph;
  }

  /** The obligations and the facts of {@link GraphStable}. */
  static Facts stableAt(Facts known, List<Rational> weights, List<Rational> equilibrium) {
    LotkaVolterra model = Obligations.remainingWithGrowth(known);
    requireDissipative(model, weights);
    Obligations.requireSaturated(model, equilibrium);
    LotkaVolterra whole = Obligations.withGrowth(known);
    int[] remaining = known.remaining();
    List<Rational> x = spread(equilibrium, remaining, whole.size());
    BitSet survivors = new BitSet();
    for (int i = 0; i < whole.size(); i++) {
      Cancellation.check();
      survivors.set(i, x.get(i).signum() > 0);
      require(
          Arrays.binarySearch(remaining, i) >= 0 || whole.growthAt(i, x).signum() < 0,
          "invaders",
          "%s does not decline at the equilibrium",
          whole.species().get(i));
    }
    return known.withBounded().withLocalStability().withPersistence(survivors);
  }
}
