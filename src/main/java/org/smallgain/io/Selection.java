package org.smallgain.io;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.smallgain.model.Model;

/** The sub-community that {@code --only} and {@code --without} ask for. */
final class Selection {
  private Selection() {}

  static Model of(Model model, Choices choices) {
    if (choices.only.isEmpty() && choices.without.isEmpty()) {
      return model;
    }
    Set<String> kept = new LinkedHashSet<>(model.species());
    Set<String> dropped = named(choices.without, kept);
    if (!choices.only.isEmpty()) {
      kept.retainAll(named(choices.only, kept));
    }
    kept.removeAll(dropped);
    if (kept.isEmpty()) {
      throw new Problem("no species is left");
    }
    try {
      return model.only(kept);
    } catch (IllegalArgumentException e) {
      throw new Problem(String.valueOf(e.getMessage()));
    }
  }

  /** A name with a comma in it arrives from the command line in pieces, which are joined again. */
  private static Set<String> named(List<String> pieces, Set<String> species) {
    Set<String> names = new HashSet<>();
    for (int from = 0, to = 1; from < pieces.size(); to++) {
      if (to > pieces.size()) {
        throw new Problem("the model has no species " + Names.unknown(pieces.get(from), species));
      }
      String name = String.join(",", pieces.subList(from, to));
      if (species.contains(name) || species.contains(name.strip())) {
        names.add(species.contains(name) ? name : name.strip());
        from = to;
      }
    }
    return names;
  }
}
