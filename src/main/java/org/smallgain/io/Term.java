package org.smallgain.io;

import java.util.Map;
import org.smallgain.exact.Rational;
import org.smallgain.model.Expression;
import org.smallgain.model.Expression.Constant;
import org.smallgain.model.Expression.Elementary;
import org.smallgain.model.Expression.Operator;
import org.smallgain.model.ExpressionException;

/**
 * A formula being put together from definitions, which can double its length at each level.
 * Rational constants are worked out on the way.
 *
 * @param size the number of its operations and operands, written out in full
 */
record Term(Expression formula, int size) {
  static final Term ZERO = of(Rational.ZERO);
  static final Term ONE = of(Rational.ONE);

  private static final int LONGEST = 4_000;

  Term {
    if (size > LONGEST) {
      throw new Problem(
          "written out in full, a formula is past the limit of " + LONGEST + " symbols");
    }
  }

  static Term of(Rational value) {
    return new Term(new Constant(value), 1);
  }

  Term apply(Elementary function) {
    return new Term(new Expression.Unary(function, formula), size + 1).folded(isNumber());
  }

  Term apply(Operator operator, Term right) {
    boolean sum = operator == Operator.ADD || operator == Operator.SUBTRACT;
    if (right.equals(sum ? ZERO : ONE)) {
      return this;
    }
    if (sum ? equals(ZERO) : operator == Operator.MULTIPLY && equals(ONE)) {
      return operator == Operator.SUBTRACT ? right.apply(Elementary.NEGATE) : right;
    }
    if (operator == Operator.DIVIDE && right.equals(ZERO)) {
      throw new Problem("division by zero");
    }
    return new Term(new Expression.Binary(operator, formula, right.formula), size + right.size + 1)
        .folded(isNumber() && right.isNumber());
  }

  private boolean isNumber() {
    return formula instanceof Constant;
  }

  private Term folded(boolean numbers) {
    try {
      return numbers ? of(formula.evaluate(Map.of())) : this;
    } catch (ExpressionException notRational) {
      return this;
    }
  }
}
