package org.smallgain.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Names of species and keys: checking them, and quoting them in messages. */
final class Names {
  private static final int SHOWN_LENGTH = 60;
  private static final int SHOWN_NAMES = 9;
  private static final int COMPARED_NAMES = 10_000;

  private Names() {}

  /** x1, x2 and so on. */
  static List<String> numbered(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> "x" + i).toList();
  }

  /** The position of each species, whose names must be usable and distinct. */
  static Map<String, Integer> index(List<String> species) {
    if (species.isEmpty()) {
      throw new Problem("there are no species");
    }
    Limits.requireSpecies(species.size());
    Map<String, Integer> index = new HashMap<>(2 * species.size());
    for (String name : species) {
      if (name.isBlank()) {
        throw new Problem("species " + (index.size() + 1) + " has no name");
      }
      if (name.length() > Limits.NAME_LENGTH) {
        throw new Problem(
            "the name " + quote(name) + " is past the limit of " + Limits.NAME_LENGTH + " letters");
      }
      if (index.put(name, index.size()) != null) {
        throw new Problem("two species are named " + quote(name));
      }
    }
    return index;
  }

  static String quote(String text) {
    return text.codePointCount(0, text.length()) <= SHOWN_LENGTH
        ? "'" + text + "'"
        : "'" + text.substring(0, text.offsetByCodePoints(0, SHOWN_LENGTH)) + "...'";
  }

  /** The first few of some names, quoted. */
  static String some(Collection<String> names) {
    String shown =
        names.stream().limit(SHOWN_NAMES).map(Names::quote).collect(Collectors.joining(", "));
    return names.size() <= SHOWN_NAMES
        ? shown
        : shown + " and " + (names.size() - SHOWN_NAMES) + " more";
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** A word that is not known, followed by the nearest that is, or else by a list of them. */
  static String unknown(String word, Collection<String> known) {
    return quote(word)
        + known.stream()
            .limit(COMPARED_NAMES)
            .min(Comparator.comparingInt(other -> distance(word, other)))
            .filter(other -> distance(word, other) <= (Math.min(word.length(), 20) + 1) / 3)
            .map(other -> "; did you mean " + quote(other) + "?")
            .orElse(known.isEmpty() ? "; there are none" : "; the choices are " + some(known));
  }

  /** The edit distance between the beginnings of two words, whatever their case. */
  private static int distance(String one, String other) {
    String a = one.substring(0, Math.min(one.length(), SHOWN_LENGTH)).toLowerCase(Locale.ROOT);
    String b = other.substring(0, Math.min(other.length(), SHOWN_LENGTH)).toLowerCase(Locale.ROOT);
    int[] costs = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = costs[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = costs[j + 1];
        costs[j + 1] = Math.min(replaced, Math.min(costs[j], diagonal) + 1);
      }
    }
    return costs[b.length()];
  }
}
