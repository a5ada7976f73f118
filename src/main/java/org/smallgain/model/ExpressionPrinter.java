package org.smallgain.model;

import java.util.Locale;
import org.smallgain.model.Expression.Binary;
import org.smallgain.model.Expression.Constant;
import org.smallgain.model.Expression.Elementary;
import org.smallgain.model.Expression.Unary;

/** Writes a formula with the brackets that its structure needs. */
final class ExpressionPrinter {
  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int SIGNED = 3;
  private static final int POWER = 4;
  private static final int ATOM = 5;

  private ExpressionPrinter() {}

  static String print(Expression expression) {
    if (expression instanceof Constant constant) {
      return constant.value().toString();
    }
    if (expression instanceof Unary unary) {
      return unary.function() == Elementary.NEGATE
          ? "-" + within(unary.argument(), POWER)
          : unary.function().name().toLowerCase(Locale.ROOT) + "(" + unary.argument() + ")";
    }
    if (expression instanceof Binary b) {
      return switch (b.operator()) {
        case ADD -> within(b.left(), SUM) + " + " + within(b.right(), PRODUCT);
        case SUBTRACT -> within(b.left(), SUM) + " - " + within(b.right(), PRODUCT);
        case MULTIPLY -> within(b.left(), PRODUCT) + "*" + within(b.right(), POWER);
        case DIVIDE -> within(b.left(), PRODUCT) + "/" + within(b.right(), POWER);
        case POWER -> within(b.left(), ATOM) + "^" + within(b.right(), POWER);
      };
    }
    return expression.toString();
  }

  private static String within(Expression expression, int needed) {
    return binding(expression) >= needed ? print(expression) : "(" + print(expression) + ")";
  }

  private static int binding(Expression expression) {
    if (expression instanceof Constant constant) {
      String text = constant.value().toString();
      return text.contains("/") ? PRODUCT : text.startsWith("-") ? SIGNED : ATOM;
    }
    if (expression instanceof Binary binary) {
      return switch (binary.operator()) {
        case ADD, SUBTRACT -> SUM;
        case MULTIPLY, DIVIDE -> PRODUCT;
        case POWER -> POWER;
      };
    }
    return expression instanceof Unary u && u.function() == Elementary.NEGATE ? SIGNED : ATOM;
  }
}
