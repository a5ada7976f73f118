package org.smallgain.search.equations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.smallgain.model.VectorField;
import org.smallgain.proof.SteadyState;

/**
 * The graph that links two species if either affects the other at an equilibrium, with Solimano and
 * Beretta's weights.
 */
public final class JacobianGraph {
  private final Linearisation jacobian;
  private final int n;
  private final List<int[]> links = new ArrayList<>();

  public JacobianGraph(VectorField field, SteadyState state) {
    jacobian = new Linearisation(field, state);
    n = field.size();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        if (jacobian.entry(i, j) != 0 || jacobian.entry(j, i) != 0) {
          links.add(new int[] {i, j});
        }
      }
    }
  }

  int links() {
    return links.size();
  }

  /** The number of links that must go to leave a forest. */
  public int loops() {
    return links.size() - forest(-1).size();
  }

  /** What keeps the criteria from applying, if anything. */
  Optional<String> obstacle(List<String> species) {
    for (int i = 0; i < n; i++) {
      if (jacobian.entry(i, i) >= 0) {
        return Optional.of(species.get(i) + " does not limit itself at the equilibrium");
      }
    }
    return links.stream()
        .filter(e -> jacobian.entry(e[0], e[1]) * jacobian.entry(e[1], e[0]) > 0)
        .map(e -> species.get(e[1]) + " and " + species.get(e[0]) + " are not prey and predator")
        .findFirst();
  }

  /** A spanning forest without one link, as pairs of a species reached and one reached from it. */
  private List<int[]> forest(int cut) {
    List<int[]> forest = new ArrayList<>();
    BitSet reached = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    while (reached.cardinality() < n) {
      if (open.isEmpty()) {
        open.add(reached.nextClearBit(0));
        reached.set(open.getFirst());
      }
      int from = open.remove();
      for (int k = 0; k < links.size(); k++) {
        int[] link = links.get(k);
        int to = link[0] + link[1] - from;
        if (k != cut && (link[0] == from || link[1] == from) && !reached.get(to)) {
          reached.set(to);
          open.add(to);
          forest.add(new int[] {from, to});
        }
      }
    }
    return forest;
  }

  /**
   * Weights under which the two effects cancel on each link of that forest. Where a link has only
   * one effect, they make it small beside the two species' self-limitation.
   */
  double[] weights(int cut) {
    double[] weights = DoubleStream.generate(() -> 1).limit(n).toArray();
    for (int[] link : forest(cut)) {
      double back = Math.abs(jacobian.entry(link[0], link[1]));
      double forth = Math.abs(jacobian.entry(link[1], link[0]));
      double room = jacobian.entry(link[0], link[0]) * jacobian.entry(link[1], link[1]) / n / n;
      double ratio =
          back == 0 ? room / (forth * forth) : forth == 0 ? back * back / room : back / forth;
      weights[link[1]] = weights[link[0]] * ratio;
    }
    return weights;
  }
}
