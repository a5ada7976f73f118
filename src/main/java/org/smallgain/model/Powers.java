package org.smallgain.model;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.smallgain.exact.Rational;
import org.smallgain.model.Atom.Kind;
import org.smallgain.model.Expression.Binary;
import org.smallgain.model.Expression.Constant;
import org.smallgain.model.Expression.Operator;

/** Powers, exponentials and logarithms of formulas. */
final class Powers {
  private static final Rational MINUS_ONE = Rational.of(-1);
  private static final int LARGEST_EXPANSION = 64;

  private Powers() {}

  /** A power. With a fractional exponent it is right where the base is positive. */
  static Formula of(Formula base, Rational exponent) {
    if (exponent.isZero()) {
      return Formula.ONE;
    }
    if (base.terms.isEmpty()) {
      return exponent.signum() > 0 ? base : reciprocal(base);
    }
    Product first = base.terms.firstKey();
    Rational coefficient = base.terms.getOrDefault(first, Rational.ZERO);
    if (base.terms.size() == 1
        && first.powers.keySet().stream().allMatch(Atom::isPositive)
        && (coefficient.signum() > 0 || exponent.isInteger())) {
      return of(coefficient, exponent).multiply(Formula.term(Rational.ONE, first.pow(exponent)));
    }
    if (!exponent.isInteger()) {
      return atom(Kind.GROUP, base, exponent);
    }
    Formula.requireSmall(Math.abs(exponent.doubleValue()) <= LARGEST_EXPANSION);
    Formula factor = exponent.signum() > 0 ? base : reciprocal(base);
    Formula power = factor;
    for (int k = exponent.numerator().abs().intValueExact(); k > 1; k--) {
      power = power.multiply(factor);
    }
    return power;
  }

  private static Formula of(Rational base, Rational exponent) {
    if (base.equals(Rational.ONE)) {
      return Formula.ONE;
    }
    Formula.requireSmall(Math.abs(exponent.doubleValue()) * base.bitLength() <= Formula.MOST_BITS);
    if (exponent.isInteger()) {
      return Formula.of(base.pow(exponent.numerator().intValueExact()));
    }
    Rational whole = floor(exponent);
    Rational part = exponent.subtract(whole);
    return of(base, whole)
        .multiply(exactRoot(base, part).orElseGet(() -> atom(Kind.GROUP, Formula.of(base), part)));
  }

  private static Optional<Formula> exactRoot(Rational base, Rational exponent) {
    try {
      Expression power = new Binary(Operator.POWER, new Constant(base), new Constant(exponent));
      return Optional.of(Formula.of(power.evaluate(Map.of())));
    } catch (ExpressionException irrational) {
      return Optional.empty();
    }
  }

  /** The divisor is scaled to a standard form, so that 1 + x and 2x + 2x² give one atom. */
  static Formula reciprocal(Formula divisor) {
    Quotient quotient = Quotient.of(divisor);
    if (quotient.numerator().terms.isEmpty()) {
      throw new ExpressionException("division by zero");
    }
    Formula scale = Quotient.stripper(quotient.numerator());
    Rational lead = quotient.numerator().multiply(scale).terms.values().iterator().next();
    scale = scale.multiply(Rational.ONE.divide(lead));
    Formula standard = quotient.numerator().multiply(scale);
    boolean one = standard.terms.size() == 1 && standard.terms.containsKey(Product.ONE);
    return quotient
        .denominator()
        .multiply(scale)
        .multiply(one ? Formula.ONE : atom(Kind.GROUP, standard, MINUS_ONE));
  }

  /** One atom for each term of the exponent, so that exp(a) exp(b) and exp(a + b) agree. */
  static Formula exp(Formula exponent) {
    Formula result = Formula.ONE;
    for (Map.Entry<Product, Rational> term : exponent.terms.entrySet()) {
      Formula argument = Formula.term(Rational.ONE, term.getKey());
      result = result.multiply(atom(Kind.EXP, argument, term.getValue()));
    }
    return result;
  }

  static Formula log(Formula argument) {
    if (argument.isZero()) {
      throw new ExpressionException("the logarithm of zero");
    }
    return argument.subtract(Formula.ONE).isZero()
        ? Formula.ZERO
        : atom(Kind.LOG, argument, Rational.ONE);
  }

  static Rational floor(Rational value) {
    BigInteger top = value.numerator();
    return Rational.of(top.subtract(top.mod(value.denominator())).divide(value.denominator()));
  }

  private static Formula atom(Kind kind, Formula argument, Rational power) {
    return Formula.term(Rational.ONE, Product.of(new Atom(kind, argument), power));
  }
}
