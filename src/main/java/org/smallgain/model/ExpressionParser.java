package org.smallgain.model;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.smallgain.exact.Rational;
import org.smallgain.model.Expression.Binary;
import org.smallgain.model.Expression.Constant;
import org.smallgain.model.Expression.Elementary;
import org.smallgain.model.Expression.Operator;
import org.smallgain.model.Expression.Unary;
import org.smallgain.model.Expression.Variable;

/** Recursive descent. {@code ^} binds tightest and to the right, so {@code -x^2} is negative. */
final class ExpressionParser {
  // Together these bound the depth of the tree, and so the stack that any walk over it needs.
  private static final int MAX_NESTING = 100;
  private static final int MAX_OPERANDS = 2_000;

  private static final Pattern NUMBER =
      Pattern.compile("(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][+-]?[0-9]++)?");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+");

  private final String text;
  private int at;
  private int nesting;
  private int operands;

  ExpressionParser(String text) {
    this.text = text.replace('\u2212', '-');
  }

  Expression parse() {
    Expression whole = sum();
    if (at < text.length()) {
      throw error(
          text.charAt(at) == ')'
              ? "this ')' closes nothing"
              : "expected an operator before " + next() + " (write products with *)");
    }
    return whole;
  }

  private Expression sum() {
    Expression left = product();
    while (true) {
      if (take("+")) {
        left = new Binary(Operator.ADD, left, product());
      } else if (take("-")) {
        left = new Binary(Operator.SUBTRACT, left, product());
      } else {
        return left;
      }
    }
  }

  private Expression product() {
    Expression left = signed();
    while (true) {
      if (take("*")) {
        left = new Binary(Operator.MULTIPLY, left, signed());
      } else if (take("/")) {
        left = new Binary(Operator.DIVIDE, left, signed());
      } else {
        return left;
      }
    }
  }

  private Expression signed() {
    if (++nesting > MAX_NESTING) {
      throw error("the formula is nested more than " + MAX_NESTING + " deep");
    }
    if (++operands > MAX_OPERANDS) {
      throw error("the formula has more than " + MAX_OPERANDS + " operands");
    }
    Expression result;
    if (take("-")) {
      result = new Unary(Elementary.NEGATE, signed());
    } else if (take("+")) {
      result = signed();
    } else {
      result = atom();
      if (take("^") || take("**")) {
        result = new Binary(Operator.POWER, result, signed());
      }
    }
    nesting--;
    return result;
  }

  private Expression atom() {
    if (take("(")) {
      return closed();
    }
    int start = at;
    if (take(NUMBER)) {
      try {
        return new Constant(Rational.parse(text.substring(start, at)));
      } catch (NumberFormatException e) {
        throw new ExpressionException("the number is too long, or its exponent too large", start);
      }
    }
    if (!take(NAME)) {
      throw error("expected a number, a name or '(', but found " + next());
    }
    String name = text.substring(start, at);
    if (!take("(")) {
      return new Variable(name);
    }
    Elementary function =
        switch (name) {
          case "exp" -> Elementary.EXP;
          case "log", "ln" -> Elementary.LOG;
          case "sqrt" -> Elementary.SQRT;
          default ->
              throw new ExpressionException(
                  "'" + name + "' is not exp, log or sqrt (write products with *)", start);
        };
    return new Unary(function, closed());
  }

  private Expression closed() {
    Expression inside = sum();
    if (!take(")")) {
      throw error("expected an operator or ')', but found " + next());
    }
    return inside;
  }

  private boolean take(String symbol) {
    while (at < text.length()
        && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
      at++;
    }
    boolean found = text.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  private boolean take(Pattern token) {
    Matcher matcher = token.matcher(text).region(at, text.length());
    boolean found = matcher.lookingAt();
    at = found ? matcher.end() : at;
    return found;
  }

  private String next() {
    return at < text.length() ? "'" + Character.toString(text.codePointAt(at)) + "'" : "the end";
  }

  private ExpressionException error(String cause) {
    return new ExpressionException(cause, at);
  }
}
