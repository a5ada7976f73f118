package org.smallgain.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.smallgain.exact.Rational;
import org.smallgain.model.Expression.Binary;
import org.smallgain.model.Expression.Constant;
import org.smallgain.model.Expression.Elementary;
import org.smallgain.model.Expression.Operator;
import org.smallgain.model.Expression.Unary;
import org.smallgain.model.Expression.Variable;

/** Turns a formula back into an expression, to show it or to evaluate it. No rule relies on it. */
public final class FormulaWriter {
  private FormulaWriter() {}

  public static Expression write(Formula formula, List<String> species) {
    List<Expression> sum = new ArrayList<>();
    for (Map.Entry<Product, Rational> term : formula.terms.entrySet()) {
      Rational coefficient = term.getValue();
      if (sum.isEmpty()) {
        sum.add(write(coefficient, term.getKey(), species));
      } else {
        Operator sign = coefficient.signum() < 0 ? Operator.SUBTRACT : Operator.ADD;
        sum.set(0, new Binary(sign, sum.get(0), write(coefficient.abs(), term.getKey(), species)));
      }
    }
    return sum.isEmpty() ? new Constant(Rational.ZERO) : sum.get(0);
  }

  private static Expression write(Rational coefficient, Product product, List<String> species) {
    List<Expression> above = new ArrayList<>();
    List<Expression> below = new ArrayList<>();
    for (Atom atom : product.powers.keySet()) {
      Rational power = product.powerOf(atom);
      if (atom.kind == Atom.Kind.EXP) {
        above.add(new Unary(Elementary.EXP, write(atom.argument.multiply(power), species)));
        continue;
      }
      Expression base =
          switch (atom.kind) {
            case SPECIES -> new Variable(species.get(atom.species()));
            case LOG -> new Unary(Elementary.LOG, write(atom.argument, species));
            default -> write(atom.argument, species);
          };
      Expression factor =
          power.abs().equals(Rational.ONE)
              ? base
              : new Binary(Operator.POWER, base, new Constant(power.abs()));
      (power.signum() > 0 ? above : below).add(factor);
    }
    if (above.isEmpty() || !coefficient.abs().equals(Rational.ONE)) {
      above.add(0, new Constant(coefficient));
    } else if (coefficient.signum() < 0) {
      above.set(0, new Unary(Elementary.NEGATE, above.get(0)));
    }
    Expression result =
        above.stream().reduce((a, b) -> new Binary(Operator.MULTIPLY, a, b)).orElseThrow();
    for (Expression divisor : below) {
      result = new Binary(Operator.DIVIDE, result, divisor);
    }
    return result;
  }
}
