package org.smallgain.model;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Rules for a model's list of species. */
final class Species {
  private Species() {}

  static List<String> distinct(List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new IllegalArgumentException("two species are named " + name);
      }
    }
    return List.copyOf(names);
  }

  /** The rising positions of some of the species. */
  static int[] positions(List<String> species, Collection<String> chosen) {
    Set<String> known = new HashSet<>(species);
    for (String name : chosen) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException("no species is named " + name);
      }
    }
    Set<String> wanted = new HashSet<>(chosen);
    return IntStream.range(0, species.size())
        .filter(i -> wanted.contains(species.get(i)))
        .toArray();
  }
}
