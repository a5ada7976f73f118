package org.smallgain.io;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.smallgain.exact.Rational;
import org.smallgain.model.Expression;
import org.smallgain.model.ExpressionException;

/** The parameters of a model file, and the numbers and formulas that are written in them. */
final class Parameters {
  private final Map<String, Node> definitions;
  private final Map<String, Rational> values;
  private final Set<String> open = new LinkedHashSet<>();

  /** Definitions may use each other, in any order. The settings replace some of them. */
  Parameters(Map<String, Node> definitions, Map<String, Rational> settings) {
    this.definitions = definitions;
    values = new HashMap<>(settings);
    definitions.forEach(this::resolve);
  }

  private void resolve(String name, Node definition) {
    if (values.containsKey(name)) {
      return;
    }
    if (!open.add(name)) {
      throw definition.problem("the parameter " + Names.quote(name) + " depends on itself");
    }
    if (open.size() > Limits.NESTING) {
      throw definition.problem(
          "the chain of parameters is past the limit of " + Limits.NESTING + " levels");
    }
    values.put(name, number(definition));
    open.remove(name);
  }

  boolean isMissing(Node node) {
    return node instanceof Node.Scalar scalar
        && Numbers.isMissing(scalar.text())
        && !definitions.containsKey(scalar.text());
  }

  Rational number(Node node) {
    String text = node.scalar("a number").text();
    Rational plain = Numbers.plain(text);
    if (plain != null) {
      return plain;
    }
    if (isMissing(node)) {
      throw node.problem("the value is missing");
    }
    try {
      return formula(node, Set.of()).evaluate(Map.of());
    } catch (ExpressionException e) {
      throw node.problem("in " + Names.quote(text) + ": " + e.getMessage());
    }
  }

  /** A formula in these species, with each parameter replaced by its value. */
  Expression formula(Node node, Set<String> species) {
    String text = node.scalar("a formula").text().replace('\u2013', '-');
    Expression formula = parse(node, text);
    Map<String, Expression> constants = new HashMap<>();
    for (String name : formula.variables()) {
      Node definition = definitions.get(name);
      if (definition != null) {
        resolve(name, definition);
        constants.put(name, new Expression.Constant(Objects.requireNonNull(values.get(name))));
      } else if (!species.contains(name)) {
        Set<String> known = new TreeSet<>(definitions.keySet());
        known.addAll(species);
        throw node.problem(
            known.isEmpty()
                ? Names.quote(name) + " is not a number, and the model has no parameters"
                : "unknown name " + unknown(name, known));
      }
    }
    return formula.substitute(constants);
  }

  /** Formulas copied from a paper often lack a product's sign, or depend on time. */
  private static String unknown(String name, Set<String> known) {
    for (String left : known) {
      if (name.startsWith(left) && known.contains(name.substring(left.length()))) {
        return Names.quote(name)
            + "; did you mean "
            + Names.quote(left + "*" + name.substring(left.length()))
            + "?";
      }
    }
    return name.equals("t")
        ? "'t'; a model cannot depend on time, and a constant belongs under 'parameters'"
        : Names.unknown(name, known);
  }

  static Expression parse(Node node, String text) {
    try {
      return Expression.parse(text);
    } catch (ExpressionException e) {
      int at = e.position().orElse(0);
      int from = Math.max(0, at - 60);
      String shown = text.substring(from, Math.min(text.length(), at + 20)).replaceAll("\\s", " ");
      throw node.problem(
          String.format(
              "at position %s of the formula: %s\n  %s\n  %s^",
              at + 1, e.getMessage(), shown, " ".repeat(at - from)));
    }
  }
}
