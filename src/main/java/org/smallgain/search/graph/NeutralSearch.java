package org.smallgain.search.graph;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.GraphNeutral;
import org.smallgain.proof.InteractionGraph;

/** Looks for a group of species that nothing damps, and so for a conserved quantity. */
final class NeutralSearch {
  private NeutralSearch() {}

  /**
   * Takes away the species that decline at the equilibrium, and keeps each connected part of the
   * rest in which none limits itself. A part with fewer than two survivors has nothing to
   * oscillate: it is a line of equilibria, which is left for a refutation unless it is the whole
   * model.
   */
  static Optional<GraphNeutral> find(
      LotkaVolterra model, InteractionGraph graph, List<Rational> weights, List<Rational> x) {
    int n = model.size();
    BitSet declining = new BitSet();
    IntStream.range(0, n).filter(i -> model.growthAt(i, x).signum() < 0).forEach(declining::set);
    SpanningForest parts =
        new SpanningForest(
            graph.matrix(),
            graph.branches().stream()
                .filter(b -> b.isPredation() && !declining.get(b.i()) && !declining.get(b.j()))
                .toList());
    BitSet damped = new BitSet();
    int[] survivors = new int[n];
    for (int i = 0; i < n; i++) {
      survivors[parts.root(i)] += x.get(i).signum();
      if (declining.get(i) || graph.isSelfLimited(i)) {
        damped.set(parts.root(i));
      }
    }
    BitSet free = new BitSet();
    IntStream.range(0, n)
        .filter(i -> !damped.get(parts.root(i)))
        .filter(i -> damped.isEmpty() || survivors[parts.root(i)] > 1)
        .forEach(free::set);
    if (free.isEmpty()) {
      return Optional.empty();
    }
    return parts
        .weights()
        .map(c -> IntStream.range(0, n).mapToObj(i -> free.get(i) ? c[i] : Rational.ZERO).toList())
        .map(conserved -> new GraphNeutral(weights, x, conserved));
  }
}
