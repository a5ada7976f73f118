package org.smallgain.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;

/** The matrix of a model file or a certificate: either {@code interactions} or {@code links}. */
final class MatrixNodes {
  private MatrixNodes() {}

  static Matrix read(Node.Mapping model, List<String> species, Function<Node, Rational> number) {
    Map<String, Integer> index = Names.index(species);
    if (model.find("links").isEmpty()) {
      return dense(model.get("interactions"), species.size(), number);
    }
    if (model.find("interactions").isPresent()) {
      throw model.get("links").problem("give 'interactions' or 'links', not both");
    }
    List<Node> items = model.get("links").list("'links'");
    Links links = new Links();
    for (Node item : items) {
      List<Node> link = link(item);
      links.add(
          position(link.get(0), index, species),
          position(link.get(1), index, species),
          number.apply(link.get(2)));
    }
    return links.matrix(species, k -> items.get(k).place());
  }

  static List<Node> link(Node item) {
    if (item instanceof Node.Sequence link && link.items().size() == 3) {
      return link.items();
    }
    throw item.problem("a link must be [target, source, value]");
  }

  private static int position(Node node, Map<String, Integer> index, List<String> species) {
    String name = node.scalar("a species").text();
    Integer position = index.get(name);
    if (position == null) {
      throw node.problem("unknown species " + Names.unknown(name, species));
    }
    return position;
  }

  private static Matrix dense(Node matrix, int size, Function<Node, Rational> number) {
    List<Node> items = matrix.list("'interactions'");
    Limits.requireDense(items.size());
    if (items.size() != size) {
      throw matrix.problem(
          "'interactions' has " + Names.count(items.size(), "row") + " for " + size + " species");
    }
    List<Matrix.Row> rows = new ArrayList<>();
    for (Node item : items) {
      List<Rational> row = new ArrayList<>(size);
      for (Node entry : item.list("row " + (rows.size() + 1) + " of 'interactions'", size)) {
        row.add(number.apply(entry));
      }
      rows.add(Matrix.Row.dense(row));
    }
    return Matrix.ofRows(rows);
  }
}
