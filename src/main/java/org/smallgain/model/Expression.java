package org.smallgain.model;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.smallgain.exact.Rational;

/** A formula in exact numbers and named variables. Its text reads back to an equal value. */
public sealed interface Expression {
  /**
   * Reads a formula with {@code + - * / ^}, {@code exp}, {@code log} and {@code sqrt}.
   *
   * @throws ExpressionException with the position of a syntax error
   */
  static Expression parse(String text) {
    return new ExpressionParser(text).parse();
  }

  /** The operators with two operands. */
  enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER
  }

  /** The functions of one argument. {@code LOG} is the natural logarithm. */
  enum Elementary {
    NEGATE,
    EXP,
    LOG,
    SQRT
  }

  /** An exact number. */
  record Constant(Rational value) implements Expression {
    @Override
    public String toString() {
      return ExpressionPrinter.print(this);
    }
  }

  /** A species or a parameter. */
  record Variable(String name) implements Expression {
    @Override
    public String toString() {
      return name;
    }
  }

  /** A function of one formula. */
  record Unary(Elementary function, Expression argument) implements Expression {
    @Override
    public String toString() {
      return ExpressionPrinter.print(this);
    }
  }

  /** An operation on two formulas. */
  record Binary(Operator operator, Expression left, Expression right) implements Expression {
    @Override
    public String toString() {
      return ExpressionPrinter.print(this);
    }
  }

  /** The names used, in order of appearance. */
  default Set<String> variables() {
    Set<String> names = new LinkedHashSet<>();
    if (this instanceof Variable variable) {
      names.add(variable.name());
    } else if (this instanceof Unary unary) {
      names.addAll(unary.argument().variables());
    } else if (this instanceof Binary binary) {
      names.addAll(binary.left().variables());
      names.addAll(binary.right().variables());
    }
    return names;
  }

  /** This formula with some variables replaced, all at once. */
  default Expression substitute(Map<String, ? extends Expression> replacements) {
    if (this instanceof Variable variable) {
      Expression replacement = replacements.get(variable.name());
      return replacement == null ? this : replacement;
    } else if (this instanceof Unary unary) {
      return new Unary(unary.function(), unary.argument().substitute(replacements));
    } else if (this instanceof Binary binary) {
      return new Binary(
          binary.operator(),
          binary.left().substitute(replacements),
          binary.right().substitute(replacements));
    }
    return this;
  }

  /**
   * The exact value.
   *
   * @throws ExpressionException if a name has no value, or the result is undefined, too large or
   *     not evidently rational
   */
  default Rational evaluate(Map<String, Rational> values) {
    return ExactEvaluation.of(this, values);
  }
}
