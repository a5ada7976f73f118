package org.smallgain.io;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A value of a YAML or JSON document, with its place. Scalars keep their text as written. */
sealed interface Node {
  int line();

  int column();

  /** A number, a word or a quoted string. */
  record Scalar(String text, boolean quoted, int line, int column) implements Node {}

  /** A list. */
  record Sequence(List<Node> items, int line, int column) implements Node {}

  /** Distinct keys with their values, in the order written. */
  record Mapping(Map<String, Node> entries, int line, int column) implements Node {
    Optional<Node> find(String key) {
      return Optional.ofNullable(entries.get(key));
    }

    Node get(String key) {
      return find(key).orElseThrow(() -> problem("the key '" + key + "' is missing"));
    }

    void allowOnly(Collection<String> known) {
      entries.forEach(
          (key, value) -> {
            if (!known.contains(key)) {
              throw value.problem("unknown key " + Names.unknown(key, known));
            }
          });
    }
  }

  static String place(int line, int column) {
    return "line " + line + ", column " + column;
  }

  default String place() {
    return place(line(), column());
  }

  default Problem problem(String cause) {
    return new Problem(place(), cause);
  }

  default Scalar scalar(String what) {
    if (this instanceof Scalar scalar) {
      return scalar;
    }
    throw problem(what + " must be a single value");
  }

  default List<Node> list(String what) {
    if (this instanceof Sequence sequence) {
      return sequence.items();
    }
    throw problem(what + " must be a list, as in [a, b]");
  }

  /** A list with one item for each species. */
  default List<Node> list(String what, int species) {
    List<Node> items = list(what);
    if (items.size() != species) {
      throw problem(
          what + " has " + Names.count(items.size(), "value") + " for " + species + " species");
    }
    return items;
  }

  default Mapping mapping(String what) {
    if (this instanceof Mapping mapping) {
      return mapping;
    }
    throw problem(what + " must have keys and values, as in {a: 1}");
  }
}
