package org.smallgain.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.smallgain.exact.Interval;
import org.smallgain.exact.IntervalFunctions;
import org.smallgain.exact.Rational;
import org.smallgain.model.Expression.Binary;
import org.smallgain.model.Expression.Constant;
import org.smallgain.model.Expression.Unary;
import org.smallgain.model.Expression.Variable;

/**
 * Multiplies expressions out, and keeps the conditions under which they were defined as written.
 * Those must be kept apart, since {@code (x - 2)/(x - 2)} multiplies out to something like 1.
 */
final class Expansion {
  /** A divisor, which must not be zero, or the argument of a logarithm or root. */
  private record Condition(Expression written, Formula value, boolean mustBePositive) {
    boolean allows(int sign) {
      return sign > 0 || (sign < 0 && !mustBePositive);
    }

    boolean holdsNear(Interval[] box) {
      return (value.terms.size() == 1
              && value.terms.firstKey().powers.keySet().stream().allMatch(Atom::isPositive)
              && allows(Signs.of(value)))
          || (value.isContinuousNear(box) && allows(IntervalFunctions.sign(value.enclose(box))));
    }
  }

  private final List<String> species;

  /** Inner ones come first, so each is defined wherever those before it hold. */
  private final List<Condition> conditions = new ArrayList<>();

  Expansion(List<String> species) {
    this.species = species;
  }

  /** The first divisor or argument that is not shown to be allowed all over the open orthant. */
  Optional<Expression> doubtfulPart() {
    return conditions.stream()
        .filter(condition -> !condition.allows(Signs.of(condition.value)))
        .map(Condition::written)
        .findFirst();
  }

  /** True only if the expressions are defined at all positive points around the box. */
  boolean isDefinedNear(Interval[] box) {
    return conditions.stream().allMatch(condition -> condition.holdsNear(box));
  }

  Formula of(Expression expression) {
    if (expression instanceof Constant constant) {
      return Formula.of(constant.value());
    }
    if (expression instanceof Variable variable) {
      return Formula.species(species.indexOf(variable.name()));
    }
    if (expression instanceof Unary unary) {
      Formula x = of(unary.argument());
      return switch (unary.function()) {
        case NEGATE -> x.negate();
        case EXP -> Powers.exp(x);
        case LOG -> Powers.log(provided(unary.argument(), x, true));
        case SQRT -> power(unary.argument(), x, Formula.of(Rational.of(1, 2)));
      };
    }
    Binary binary = (Binary) expression;
    Formula x = of(binary.left());
    Formula y = of(binary.right());
    return switch (binary.operator()) {
      case ADD -> x.add(y);
      case SUBTRACT -> x.subtract(y);
      case MULTIPLY -> x.multiply(y);
      case DIVIDE -> x.divide(provided(binary.right(), y, false));
      case POWER -> power(binary.left(), x, y);
    };
  }

  private Formula power(Expression written, Formula base, Formula exponent) {
    Optional<Rational> fixed = exponent.constant();
    if (fixed.isEmpty()) {
      return Powers.exp(exponent.multiply(Powers.log(provided(written, base, true))));
    }
    boolean whole = fixed.get().isInteger();
    boolean safe = fixed.get().signum() >= 0 && (whole || base.terms.isEmpty());
    // A whole number is quicker to work with when it is not held as a fraction.
    Rational power = whole ? Rational.of(fixed.get().numerator()) : fixed.get();
    return (safe ? base : provided(written, base, !whole)).pow(power);
  }

  private Formula provided(Expression written, Formula value, boolean mustBePositive) {
    conditions.add(new Condition(written, value, mustBePositive));
    return value;
  }
}
