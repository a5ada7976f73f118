package org.smallgain.search.smallgain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.smallgain.exact.Matrix;
import org.smallgain.search.numeric.Vectors;

/**
 * A division into predators and prey with the signs of hypothesis H: the only negative entries off
 * the diagonal are effects of predators on prey, and no predator helps a prey.
 *
 * @param conflicts empty if the signs fit; otherwise the entries that are against them
 */
public record MetzlerSplit(int[] predators, int[] prey, List<Entry> conflicts) {
  /** The effect of one species on another. */
  public record Entry(int target, int source) {}

  /**
   * The split with the fewest prey. Whoever is harmed is prey, and so is whoever helps a prey. If
   * one of those also does harm, the conflicts are that chain of entries, which rules out every
   * split.
   */
  public static MetzlerSplit find(Matrix a) {
    List<Entry> harms = entries(a, (i, j, sign) -> sign < 0);
    Map<Integer, Entry> madePrey = new HashMap<>();
    Deque<Integer> queue = new ArrayDeque<>();
    for (Entry harm : harms) {
      if (madePrey.putIfAbsent(harm.target, harm) == null) {
        queue.add(harm.target);
      }
    }
    while (!queue.isEmpty()) {
      int i = queue.remove();
      Matrix.Row row = a.row(i);
      for (int k = 0; k < row.count(); k++) {
        int j = row.column(k);
        if (row.value(k).signum() > 0 && madePrey.putIfAbsent(j, new Entry(i, j)) == null) {
          queue.add(j);
        }
      }
    }
    List<Entry> conflicts =
        harms.stream()
            .filter(harm -> madePrey.containsKey(harm.source))
            .findFirst()
            .map(harm -> chain(harm, madePrey))
            .orElse(List.of());
    return new MetzlerSplit(
        Vectors.where(a.size(), i -> !madePrey.containsKey(i)),
        Vectors.where(a.size(), madePrey::containsKey),
        conflicts);
  }

  /** From the harm that makes a first prey, through each help, to the harm that a prey does. */
  private static List<Entry> chain(Entry last, Map<Integer, Entry> madePrey) {
    List<Entry> chain = new ArrayList<>(List.of(last));
    int species = last.source;
    Entry cause = madePrey.getOrDefault(species, last);
    while (cause.source == species) {
      chain.add(cause);
      species = cause.target;
      cause = madePrey.getOrDefault(species, last);
    }
    chain.add(cause);
    Collections.reverse(chain);
    return chain;
  }

  /** The split with these predators, and every entry that is against it. */
  public static MetzlerSplit given(Matrix a, int[] predators) {
    BitSet hunts = new BitSet();
    Arrays.stream(predators).forEach(hunts::set);
    return new MetzlerSplit(
        hunts.stream().toArray(),
        Vectors.where(a.size(), i -> !hunts.get(i)),
        entries(a, (i, j, sign) -> (sign < 0) != (hunts.get(j) && !hunts.get(i))));
  }

  public boolean fits() {
    return conflicts.isEmpty();
  }

  private interface Test {
    boolean passes(int target, int source, int sign);
  }

  private static List<Entry> entries(Matrix a, Test test) {
    List<Entry> found = new ArrayList<>();
    for (int i = 0; i < a.size(); i++) {
      Matrix.Row row = a.row(i);
      for (int k = 0; k < row.count(); k++) {
        if (row.column(k) != i && test.passes(i, row.column(k), row.value(k).signum())) {
          found.add(new Entry(i, row.column(k)));
        }
      }
    }
    return found;
  }
}
