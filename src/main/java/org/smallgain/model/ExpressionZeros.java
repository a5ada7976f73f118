package org.smallgain.model;

import org.smallgain.model.Expression.Binary;
import org.smallgain.model.Expression.Constant;
import org.smallgain.model.Expression.Elementary;
import org.smallgain.model.Expression.Unary;

/** Tidies an expression in which species have been set to zero. */
final class ExpressionZeros {
  private ExpressionZeros() {}

  /** The expression without the terms that have a factor 0. It must not divide by zero. */
  static Expression dropped(Expression expression) {
    if (expression instanceof Unary unary) {
      Expression x = dropped(unary.argument());
      return isZero(x) && unary.function() == Elementary.NEGATE
          ? x
          : new Unary(unary.function(), x);
    }
    if (!(expression instanceof Binary binary)) {
      return expression;
    }
    Expression x = dropped(binary.left());
    Expression y = dropped(binary.right());
    Expression whole = new Binary(binary.operator(), x, y);
    return switch (binary.operator()) {
      case ADD -> isZero(x) ? y : isZero(y) ? x : whole;
      case SUBTRACT -> isZero(y) ? x : isZero(x) ? new Unary(Elementary.NEGATE, y) : whole;
      case MULTIPLY -> isZero(x) ? x : isZero(y) ? y : whole;
      case DIVIDE -> isZero(x) ? x : whole;
      case POWER -> isZero(x) && y instanceof Constant c && c.value().signum() > 0 ? x : whole;
    };
  }

  private static boolean isZero(Expression expression) {
    return expression instanceof Constant constant && constant.value().isZero();
  }
}
