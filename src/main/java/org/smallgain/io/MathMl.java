package org.smallgain.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.smallgain.exact.Rational;
import org.smallgain.model.Expression.Elementary;
import org.smallgain.model.Expression.Operator;

/** Translates SBML's MathML, with function definitions written out and numbers kept exact. */
final class MathMl {
  private static final int DEPTH = 300;
  private static final int STEPS = 2_000_000;

  private final Map<String, Element> functions;
  private int depth;
  private int steps;

  MathMl(Map<String, Element> functions) {
    this.functions = functions;
  }

  /** The formula in an element's {@code <math>}. The scope gives the value of each {@code <ci>}. */
  Term of(Element owner, Function<Element, Term> scope) {
    return term(content(owner), scope);
  }

  private static Element content(Element owner) {
    return only(
        owner
            .child("math")
            .orElseThrow(() -> owner.problem("<" + owner.name() + "> has no <math>")));
  }

  private static Element only(Element wrapper) {
    if (wrapper.children().size() != 1) {
      throw wrapper.problem("<" + wrapper.name() + "> must hold one formula");
    }
    Element inner = wrapper.children().get(0);
    return inner.name().equals("semantics") ? only(inner) : inner;
  }

  /** Takes one step deeper into the definitions, within the limits. */
  Term nested(Element node, Supplier<Term> step) {
    if (++depth > DEPTH || ++steps > STEPS) {
      throw node.problem(
          "the definitions are circular, or past the limit on their depth or length");
    }
    Term term = step.get();
    depth--;
    return term;
  }

  private Term term(Element node, Function<Element, Term> scope) {
    return nested(
        node,
        () ->
            switch (node.name()) {
              case "ci" -> scope.apply(node);
              case "cn" -> Term.of(constant(node));
              case "exponentiale" -> Term.ONE.apply(Elementary.EXP);
              case "semantics" -> term(only(node), scope);
              case "apply" -> application(node, scope);
              default -> throw unsupported(node);
            });
  }

  private static Problem unsupported(Element node) {
    return node.unsupported(
        node.name().equals("csymbol")
            ? "the symbol " + Names.quote(node.get("definitionURL").replaceFirst(".*/", ""))
            : "<" + node.name() + ">");
  }

  private static Rational constant(Element node) {
    if (!node.find("base").orElse("10").equals("10")) {
      throw node.unsupported("a base other than 10");
    }
    String joint =
        switch (node.find("type").orElse("real")) {
          case "e-notation" -> "e";
          case "rational" -> "/";
          default -> " ";
        };
    return number(node, node.text().replaceAll("\\s+", joint));
  }

  static Rational number(Element node, String text) {
    try {
      return Rational.parse(text);
    } catch (NumberFormatException e) {
      throw node.problem(Names.quote(text) + ": " + e.getMessage());
    }
  }

  private Term application(Element node, Function<Element, Term> scope) {
    if (node.children().isEmpty()) {
      throw node.problem("<apply> is empty");
    }
    Element head = node.children().get(0);
    String qualifier =
        head.name().equals("root") ? "degree" : head.name().equals("log") ? "logbase" : "";
    if (head.name().equals("csymbol")) {
      throw unsupported(head);
    }
    List<Term> x =
        node.children().stream()
            .skip(1)
            .filter(child -> !child.name().equals(qualifier))
            .map(child -> term(child, scope))
            .toList();
    Term order =
        node.child(qualifier)
            .map(given -> term(only(given), scope))
            .orElse(Term.of(Rational.of(qualifier.equals("degree") ? 2 : 10)));
    return head.name().equals("ci") ? call(head, x) : operation(head, x, order);
  }

  private static Term operation(Element head, List<Term> x, Term order) {
    return switch (head.name()) {
      case "plus" -> x.stream().reduce(Term.ZERO, (a, b) -> a.apply(Operator.ADD, b));
      case "times" -> x.stream().reduce(Term.ONE, (a, b) -> a.apply(Operator.MULTIPLY, b));
      case "minus" ->
          x.size() == 1
              ? x.get(0).apply(Elementary.NEGATE)
              : first(head, x, 2).apply(Operator.SUBTRACT, x.get(1));
      case "divide" -> first(head, x, 2).apply(Operator.DIVIDE, x.get(1));
      case "power" -> first(head, x, 2).apply(Operator.POWER, x.get(1));
      case "exp" -> first(head, x, 1).apply(Elementary.EXP);
      case "ln" -> first(head, x, 1).apply(Elementary.LOG);
      case "log" ->
          first(head, x, 1)
              .apply(Elementary.LOG)
              .apply(Operator.DIVIDE, order.apply(Elementary.LOG));
      case "root" ->
          order.equals(Term.of(Rational.of(2)))
              ? first(head, x, 1).apply(Elementary.SQRT)
              : first(head, x, 1).apply(Operator.POWER, Term.ONE.apply(Operator.DIVIDE, order));
      default -> throw unsupported(head);
    };
  }

  private static Term first(Element head, List<Term> arguments, int wanted) {
    if (arguments.size() != wanted) {
      throw head.problem("<" + head.name() + "> takes " + Names.count(wanted, "argument"));
    }
    return arguments.get(0);
  }

  private Term call(Element head, List<Term> arguments) {
    Element definition = functions.get(head.text());
    if (definition == null) {
      throw head.problem("unknown function " + Names.unknown(head.text(), functions.keySet()));
    }
    Element lambda = content(definition);
    List<Element> parts = lambda.children();
    if (!lambda.name().equals("lambda") || parts.size() != arguments.size() + 1) {
      throw head.problem(
          Names.quote(head.text())
              + " is not a function of "
              + Names.count(arguments.size(), "argument"));
    }
    Map<String, Term> bound = new HashMap<>();
    for (int k = 0; k < arguments.size(); k++) {
      if (bound.put(only(parts.get(k)).text(), arguments.get(k)) != null) {
        throw lambda.problem("two arguments have the same name");
      }
    }
    return term(
        parts.get(arguments.size()),
        name -> {
          Term value = bound.get(name.text());
          if (value == null) {
            throw name.problem(Names.quote(name.text()) + " is not an argument of its function");
          }
          return value;
        });
  }
}
