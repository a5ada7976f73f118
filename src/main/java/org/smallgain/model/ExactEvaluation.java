package org.smallgain.model;

import java.math.BigInteger;
import java.util.Map;
import org.smallgain.exact.Rational;
import org.smallgain.model.Expression.Binary;
import org.smallgain.model.Expression.Constant;
import org.smallgain.model.Expression.Unary;
import org.smallgain.model.Expression.Variable;

/** The value of a formula as a rational number. Nothing is ever rounded. */
final class ExactEvaluation {
  private static final int MAX_BITS = 40_000;

  private ExactEvaluation() {}

  static Rational of(Expression expression, Map<String, Rational> values) {
    if (expression instanceof Constant constant) {
      return constant.value();
    }
    if (expression instanceof Variable variable) {
      Rational value = values.get(variable.name());
      if (value == null) {
        throw new ExpressionException("'" + variable.name() + "' has no value");
      }
      return value;
    }
    if (expression instanceof Unary unary) {
      Rational x = of(unary.argument(), values);
      return switch (unary.function()) {
        case NEGATE -> x.negate();
        case EXP -> onlyIf(x.isZero(), Rational.ONE, unary);
        case LOG -> onlyIf(x.equals(Rational.ONE), Rational.ZERO, unary);
        case SQRT -> power(x, Rational.of(1, 2), unary);
      };
    }
    Binary binary = (Binary) expression;
    Rational x = of(binary.left(), values);
    Rational y = of(binary.right(), values);
    Rational result =
        switch (binary.operator()) {
          case ADD -> x.add(y);
          case SUBTRACT -> x.subtract(y);
          case MULTIPLY -> x.multiply(y);
          case DIVIDE -> x.multiply(power(y, Rational.of(-1), binary));
          case POWER -> power(x, y, binary);
        };
    requireSize((double) result.bitLength());
    // Its own text has no idle zeros, which in a product such as 1.0 * 1.0 would pile up
    // unmeasured.
    return Rational.parse(result.toString());
  }

  private static Rational power(Rational base, Rational exponent, Expression whole) {
    if (base.isZero() && exponent.signum() < 0) {
      throw new ExpressionException("division by zero");
    }
    BigInteger degree = exponent.denominator();
    Rational root = Rational.of(base.numerator(), base.denominator());
    if (!exponent.isInteger()) {
      onlyIf(base.signum() >= 0 && degree.bitLength() < 12, base, whole);
      int k = degree.intValueExact();
      root = Rational.of(floorRoot(base.numerator(), k), floorRoot(base.denominator(), k));
      onlyIf(root.pow(k).equals(base), root, whole);
    }
    requireSize(Math.abs(exponent.numerator().doubleValue()) * root.bitLength());
    return root.pow(exponent.numerator().intValueExact());
  }

  private static BigInteger floorRoot(BigInteger value, int degree) {
    if (degree == 2) {
      return value.sqrt();
    }
    BigInteger root = BigInteger.ZERO;
    for (int bit = value.bitLength() / degree; bit >= 0; bit--) {
      root = root.setBit(bit).pow(degree).compareTo(value) <= 0 ? root.setBit(bit) : root;
    }
    return root;
  }

  private static void requireSize(double bits) {
    if (bits > MAX_BITS) {
      throw new ExpressionException("the exact value needs more than " + MAX_BITS + " bits");
    }
  }

  private static Rational onlyIf(boolean exact, Rational value, Expression whole) {
    if (!exact) {
      throw new ExpressionException(whole + " has no exact rational value; write it as a decimal");
    }
    return value;
  }
}
