package org.smallgain.search.graph;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.proof.InteractionGraph;
import org.smallgain.proof.InteractionGraph.Branch;

/** Weights for the core of a graph. The checker extends them to the pruned species unaided. */
final class CoreWeights {
  /** Keeps a strict inequality strict. The wide margin gives short weights, and is tried first. */
  private static final List<Rational> MARGINS =
      List.of(Rational.of(1, 2), Rational.parse("0.999999999999999"));

  private CoreWeights() {}

  /**
   * Weights that cancel a spanning forest of the reversible branches, with its trees scaled against
   * each other so that the irreversible branches between them pass inequality (5). Whether the
   * chords pass is for the checker to say.
   */
  static Optional<List<Rational>> dissipative(InteractionGraph graph) {
    if (graph.isForest()) {
      return Optional.of(List.of());
    }
    List<Branch> core = graph.branches().stream().filter(graph::isInCore).toList();
    SpanningForest forest =
        new SpanningForest(
            graph.matrix(),
            SpanningForest.strongestFirst(
                graph.matrix(), core.stream().filter(Branch::isPredation)));
    return forest.weights().map(c -> scaled(graph, core, forest, c));
  }

  private static List<Rational> scaled(
      InteractionGraph graph, List<Branch> core, SpanningForest forest, Rational[] c) {
    List<Branch> cuts = core.stream().filter(b -> !b.residue(c).isZero()).toList();
    Optional<Rational[]> scale =
        MARGINS.stream()
            .flatMap(margin -> limits(graph.matrix(), cuts, forest, c, margin).solve().stream())
            .findFirst();
    return Arrays.stream(graph.core())
        .mapToObj(i -> scale.map(t -> c[i].multiply(t[forest.root(i)])).orElse(c[i]))
        .toList();
  }

  /** Where j alone affects i, inequality (5) is an upper limit on {@code c_i / c_j}. */
  private static RatioLimits limits(
      Matrix a, List<Branch> cuts, SpanningForest forest, Rational[] c, Rational margin) {
    long[] cutsAt = new long[a.size()];
    for (Branch b : cuts) {
      cutsAt[b.i()]++;
      cutsAt[b.j()]++;
    }
    RatioLimits limits = new RatioLimits(a.size());
    for (Branch b : cuts) {
      int i = b.i();
      int j = b.j();
      Rational damping = Rational.of(4).multiply(a.get(i, i)).multiply(a.get(j, j));
      if (forest.root(i) != forest.root(j) && damping.signum() > 0) {
        Rational strain = b.ij().pow(2).multiply(Rational.of(cutsAt[i] * cutsAt[j]));
        Rational most = damping.multiply(c[j]).divide(strain.multiply(c[i]));
        limits.add(
            forest.root(i), most.multiply(margin).round(20, RoundingMode.DOWN), forest.root(j));
      }
    }
    return limits;
  }

  /**
   * Weights with {@code c_i a_ij + c_j a_ji ≤ 0}, for a graph in which every gain is at the other
   * species' expense.
   */
  static Optional<List<Rational>> bounding(InteractionGraph graph) {
    RatioLimits limits = new RatioLimits(graph.size());
    for (Branch b : graph.branches()) {
      if (graph.isInCore(b) && b.isPredation()) {
        if (b.ij().signum() > 0) {
          limits.add(b.i(), b.ji().divide(b.ij()).abs(), b.j());
        } else {
          limits.add(b.j(), b.ij().divide(b.ji()).abs(), b.i());
        }
      }
    }
    return limits.solve().map(c -> Arrays.stream(graph.core()).mapToObj(i -> c[i]).toList());
  }
}
