package org.smallgain.search.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.proof.InteractionGraph.Branch;

/**
 * A spanning forest by Kruskal's method. A branch's strength is {@code |a_ij a_ji / (a_ii a_jj)|},
 * which does not depend on units. If the strongest come first, each branch left out, a chord, is
 * the weakest on the loop that it closes, and inequality (5) holds there if it holds at any cut.
 */
final class SpanningForest {
  private final Matrix matrix;
  private final List<Branch> chords = new ArrayList<>();
  private final List<Integer> order = new ArrayList<>();
  private final int[] root;
  private final int[] parent;
  private final int[] depth;

  private record Strength(Branch branch, Rational coupling, Rational damping) {
    static Strength of(Branch b, Matrix a) {
      Rational damping = a.get(b.i(), b.i()).multiply(a.get(b.j(), b.j())).abs();
      return new Strength(
          b, b.ij().multiply(b.ji()).abs(), b.isIrreversible() ? Rational.ONE : damping);
    }

    int strongerFirst(Strength other) {
      Cancellation.check();
      return other.coupling.multiply(damping).compareTo(coupling.multiply(other.damping));
    }
  }

  /** The branches in the order that makes each chord the best cut of its loop. */
  static List<Branch> strongestFirst(Matrix matrix, Stream<Branch> branches) {
    return branches
        .map(b -> Strength.of(b, matrix))
        .sorted(Strength::strongerFirst)
        .map(Strength::branch)
        .toList();
  }

  /** Keeps each branch in turn unless it closes a loop. */
  SpanningForest(Matrix matrix, List<Branch> branches) {
    this.matrix = matrix;
    int n = matrix.size();
    List<List<Integer>> neighbours = new ArrayList<>();
    IntStream.range(0, n).forEach(i -> neighbours.add(new ArrayList<>()));
    UnionFind<Integer> parts =
        new UnionFind<>(IntStream.range(0, n).boxed().collect(Collectors.toSet()));
    for (Branch b : branches) {
      Cancellation.check();
      if (parts.inSameSet(b.i(), b.j())) {
        chords.add(b);
      } else {
        parts.union(b.i(), b.j());
        neighbours.get(b.i()).add(b.j());
        neighbours.get(b.j()).add(b.i());
      }
    }
    root = new int[n];
    parent = new int[n];
    depth = new int[n];
    Arrays.fill(root, -1);
    for (int i = 0; i < n; i++) {
      if (root[i] < 0) {
        grow(i, neighbours);
      }
    }
  }

  private void grow(int first, List<List<Integer>> neighbours) {
    root[first] = first;
    order.add(first);
    for (int next = order.size() - 1; next < order.size(); next++) {
      int i = order.get(next);
      for (int j : neighbours.get(i)) {
        if (root[j] < 0) {
          root[j] = first;
          parent[j] = i;
          depth[j] = depth[i] + 1;
          order.add(j);
        }
      }
    }
  }

  /** The first species of the tree that holds this one. */
  int root(int i) {
    return root[i];
  }

  /** The branches left out, in the order given. */
  List<Branch> chords() {
    return chords;
  }

  /** The species on the way from one end of a chord to the other, both included. */
  List<Integer> path(Branch chord) {
    List<Integer> start = new ArrayList<>();
    List<Integer> end = new ArrayList<>();
    int i = Math.min(chord.i(), chord.j());
    int j = Math.max(chord.i(), chord.j());
    while (i != j) {
      if (depth[i] >= depth[j]) {
        start.add(i);
        i = parent[i];
      } else {
        end.add(j);
        j = parent[j];
      }
    }
    start.add(i);
    Collections.reverse(end);
    start.addAll(end);
    return start;
  }

  /**
   * The weights (3), with 1 at each root, for a forest of reversible branches. Empty if they grow
   * too long.
   */
  Optional<Rational[]> weights() {
    Budget budget = new Budget();
    Rational[] c = new Rational[root.length];
    for (int i : order) {
      int p = parent[i];
      c[i] =
          root[i] == i
              ? Rational.ONE
              : c[p].multiply(matrix.get(p, i).divide(matrix.get(i, p)).abs());
      if (!budget.allows(c[i])) {
        return Optional.empty();
      }
    }
    return Optional.of(c);
  }
}
