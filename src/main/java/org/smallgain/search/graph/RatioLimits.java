package org.smallgain.search.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.Rational;

/**
 * Positive numbers under limits {@code t_target ≤ factor · t_source}, by Bellman and Ford's method
 * in exact arithmetic, so that a cycle whose factors multiply to exactly 1 is feasible.
 */
final class RatioLimits {
  private record Limit(int target, Rational factor) {}

  private final List<List<Limit>> from = new ArrayList<>();

  RatioLimits(int size) {
    IntStream.range(0, size).forEach(i -> from.add(new ArrayList<>()));
  }

  void add(int target, Rational factor, int source) {
    from.get(source).add(new Limit(target, factor));
  }

  /** The largest solution with no entry above 1. Empty if there is none, or it grows too long. */
  Optional<Rational[]> solve() {
    int n = from.size();
    Rational[] t = new Rational[n];
    Arrays.fill(t, Rational.ONE);
    int[] hops = new int[n];
    Budget budget = new Budget();
    Deque<Integer> order = downstreamOrder();
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int source : order) {
        for (Limit limit : from.get(source)) {
          Rational most = t[source].multiply(limit.factor);
          if (!budget.allows(most) || hops[source] >= n) {
            return Optional.empty();
          }
          if (most.compareTo(t[limit.target]) < 0) {
            t[limit.target] = most;
            hops[limit.target] = hops[source] + 1;
            changed = true;
          }
        }
      }
    }
    return Optional.of(t);
  }

  /** Reversed depth-first postorder: one pass in it settles limits that form no cycle. */
  private Deque<Integer> downstreamOrder() {
    Deque<Integer> order = new ArrayDeque<>();
    Deque<Integer> path = new ArrayDeque<>();
    boolean[] seen = new boolean[from.size()];
    int[] followed = new int[from.size()];
    for (int start = 0; start < seen.length; start++) {
      if (!seen[start]) {
        path.push(start);
      }
      while (!path.isEmpty()) {
        int i = path.element();
        seen[i] = true;
        if (followed[i] == from.get(i).size()) {
          order.push(path.pop());
        } else {
          int next = from.get(i).get(followed[i]++).target;
          if (!seen[next]) {
            path.push(next);
          }
        }
      }
    }
    return order;
  }
}
