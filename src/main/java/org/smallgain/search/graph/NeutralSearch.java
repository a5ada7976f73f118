package org.smallgain.search.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.LinearSystem;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.GraphNeutral;
import org.smallgain.proof.InteractionGraph;

/** Looks for a group of species that nothing damps, and so for a conserved quantity. */
final class NeutralSearch {
  /** Moving off a tie costs a dense exact solve. */
  private static final int MOST_TO_MOVE = 60;

  private NeutralSearch() {}

  /**
   * Takes away the species that decline at the equilibrium, and keeps each connected part of the
   * rest in which none limits itself. A part with fewer than two survivors has nothing to
   * oscillate: it is a line of equilibria, which is left for a refutation unless it is the whole
   * model.
   */
  static Optional<GraphNeutral> find(
      LotkaVolterra model, InteractionGraph graph, List<Rational> weights, List<Rational> vertex) {
    List<Rational> x = offTies(model, vertex);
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

  /** Pivoting ends at a corner of the set of saturated equilibria; a point inside says more. */
  private static List<Rational> offTies(LotkaVolterra model, List<Rational> vertex) {
    List<Rational> x = vertex;
    for (int t = 0; t < model.size() && model.size() <= MOST_TO_MOVE; t++) {
      List<Rational> from = x;
      if (from.get(t).isZero() && model.growthAt(t, from).isZero()) {
        x = direction(model.interactions(), from, t).map(d -> halfway(model, from, d)).orElse(from);
      }
    }
    return x;
  }

  /** A change that brings in species t, and leaves it and the survivors at rest. */
  private static Optional<List<Rational>> direction(Matrix a, List<Rational> x, int t) {
    int[] face = IntStream.range(0, a.size()).filter(i -> i == t || !x.get(i).isZero()).toArray();
    Rational[][] rows = Arrays.copyOf(a.principal(face).toArray(), face.length + 1);
    rows[face.length] =
        Arrays.stream(face).mapToObj(i -> Rational.of(i == t ? 1 : 0)).toArray(Rational[]::new);
    List<Rational> right =
        IntStream.range(0, rows.length)
            .mapToObj(k -> Rational.of(k == face.length ? 1 : 0))
            .toList();
    return LinearSystem.solve(rows, right, face.length)
        .map(
            solutions ->
                IntStream.range(0, a.size())
                    .map(i -> Arrays.binarySearch(face, i))
                    .mapToObj(k -> k < 0 ? Rational.ZERO : solutions.point().get(k))
                    .toList());
  }

  /** Half as far along d as the point stays saturated, or one unit if it always does. */
  private static List<Rational> halfway(LotkaVolterra model, List<Rational> x, List<Rational> d) {
    Rational step =
        IntStream.range(0, model.size())
            .boxed()
            .flatMap(i -> room(model, x, d, i).stream())
            .reduce(Rational::min)
            .map(room -> room.divide(Rational.of(2)))
            .orElse(Rational.ONE);
    return IntStream.range(0, x.size())
        .mapToObj(i -> x.get(i).add(step.multiply(d.get(i))))
        .toList();
  }

  private static Optional<Rational> room(
      LotkaVolterra model, List<Rational> x, List<Rational> d, int i) {
    if (d.get(i).signum() < 0) {
      return Optional.of(x.get(i).divide(d.get(i)).negate());
    }
    Rational rise = model.interactions().row(i).affine(Rational.ZERO, d);
    return rise.signum() > 0
        ? Optional.of(model.growthAt(i, x).divide(rise).negate())
        : Optional.empty();
  }
}
