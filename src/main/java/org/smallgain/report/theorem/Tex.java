package org.smallgain.report.theorem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Expression;
import org.smallgain.model.Expression.Binary;
import org.smallgain.model.Expression.Constant;
import org.smallgain.model.Expression.Operator;
import org.smallgain.model.Expression.Unary;
import org.smallgain.model.Expression.Variable;
import org.smallgain.report.Words;

/**
 * Numbers, sets and expressions as TeX. A number is exact, or ends in dots where it is cut short.
 */
final class Tex {
  private static final int LONGEST_GIVEN = 26;
  private static final int LONGEST_DERIVED = 9;
  static final int DIGITS = 7;
  private static final int MOST_MEMBERS = 120;
  private static final int LONGEST_FORMULA = 4_000;

  private Tex() {}

  /** A number of the model or of a witness. */
  static String number(Rational value) {
    return within(value, LONGEST_GIVEN, DIGITS);
  }

  /** A number that the reader can work out from the others. */
  static String derived(Rational value) {
    return within(value, LONGEST_DERIVED, 4);
  }

  private static String within(Rational value, int longest, int digits) {
    if (value.bitLength() < 10_000 && value.toString().length() <= longest) {
      return scientific(value.toString(), "");
    }
    Rational cut = value.round(digits, RoundingMode.DOWN);
    if (cut.equals(value)) {
      return scientific(Words.decimal(cut), "");
    }
    BigDecimal decimal = cut.toBigDecimal(MathContext.UNLIMITED).stripTrailingZeros();
    BigDecimal padded =
        decimal.setScale(decimal.scale() + digits - decimal.precision(), RoundingMode.UNNECESSARY);
    int exponent = padded.precision() - padded.scale() - 1;
    return exponent >= -4 && padded.scale() > 0
        ? padded.toPlainString() + "\\ldots"
        : scientific(padded.movePointLeft(exponent).toPlainString() + "e" + exponent, "\\ldots");
  }

  private static String scientific(String text, String dots) {
    int e = text.indexOf('e');
    return e < 0
        ? text
        : text.substring(0, e)
            + dots
            + " \\times 10^{"
            + Integer.parseInt(text.substring(e + 1))
            + "}";
  }

  /** The exact value, or an interval rounded outward. */
  static String number(Range range) {
    return range.isExact()
        ? number(range.lower())
        : "[%s, %s]"
            .formatted(
                number(range.lower().round(DIGITS, RoundingMode.FLOOR)),
                number(range.upper().round(DIGITS, RoundingMode.CEILING)));
  }

  /** The species at these positions, by their numbers. */
  static String set(int[] positions) {
    String members =
        Arrays.stream(positions)
            .limit(MOST_MEMBERS)
            .mapToObj(i -> Integer.toString(i + 1))
            .collect(Collectors.joining(",\\allowbreak "));
    int more = positions.length - MOST_MEMBERS;
    return "\\{"
        + members
        + (more > 0 ? ",\\allowbreak \\text{ and " + more + " more}" : "")
        + "\\}";
  }

  /** Appends a multiple of a product, which may be empty, to a sum. */
  static void addTerm(StringBuilder sum, Rational coefficient, String product) {
    if (!coefficient.isZero()) {
      sum.append(coefficient.signum() < 0 ? " - " : sum.isEmpty() ? "" : " + ");
      boolean unit = coefficient.abs().equals(Rational.ONE) && !product.isEmpty();
      sum.append(unit ? "" : factor(coefficient.abs()) + (product.isEmpty() ? "" : "\\, "))
          .append(product);
    }
  }

  private static String factor(Rational value) {
    return number(value).replaceFirst("(\\d+)/(\\d+)", "\\\\frac{$1}{$2}");
  }

  /** An expression, with a symbol for each variable. One that would fill pages is left out. */
  static String expression(Expression expression, UnaryOperator<String> symbol) {
    String tex = write(expression, symbol);
    return tex.length() <= LONGEST_FORMULA
        ? tex
        : "\\text{(too long to show; see the certificate)}";
  }

  private static String write(Expression expression, UnaryOperator<String> symbol) {
    if (expression instanceof Constant constant) {
      return factor(constant.value());
    }
    if (expression instanceof Variable variable) {
      return symbol.apply(variable.name());
    }
    if (expression instanceof Unary unary) {
      String argument = write(unary.argument(), symbol);
      return switch (unary.function()) {
        case NEGATE -> "-" + operand(unary.argument(), argument);
        case EXP -> "\\exp " + bracketed(argument);
        case LOG -> "\\ln " + bracketed(argument);
        case SQRT -> "\\sqrt{" + argument + "}";
      };
    }
    Binary binary = (Binary) expression;
    String left = write(binary.left(), symbol);
    String right = write(binary.right(), symbol);
    return switch (binary.operator()) {
      case ADD -> left + " + " + (right.startsWith("-") ? bracketed(right) : right);
      case SUBTRACT -> left + " - " + operand(binary.right(), right);
      case MULTIPLY ->
          product(isSum(binary.left()) ? bracketed(left) : left, operand(binary.right(), right));
      case DIVIDE -> "\\frac{" + left + "}{" + right + "}";
      case POWER ->
          (binary.left() instanceof Variable || left.matches("[0-9.]+") ? left : bracketed(left))
              + "^{"
              + right
              + "}";
    };
  }

  private static String product(String left, String right) {
    boolean numeral = Character.isDigit(right.charAt(0)) || right.startsWith("\\frac");
    return left.equals("1") ? right : left + (numeral ? " \\cdot " : "\\, ") + right;
  }

  private static String operand(Expression expression, String tex) {
    return isSum(expression) || tex.startsWith("-") ? bracketed(tex) : tex;
  }

  private static boolean isSum(Expression expression) {
    return expression instanceof Binary binary
        && (binary.operator() == Operator.ADD || binary.operator() == Operator.SUBTRACT);
  }

  /** Tall brackets cannot be broken across lines, so only a short formula gets them. */
  private static String bracketed(String tex) {
    return tex.contains("\\frac") && tex.length() < 120
        ? "\\left(" + tex + "\\right)"
        : "(" + tex + ")";
  }
}
