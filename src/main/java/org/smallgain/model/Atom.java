package org.smallgain.model;

import java.util.Set;
import org.smallgain.exact.Interval;
import org.smallgain.exact.IntervalFunctions;
import org.smallgain.exact.Rational;

/** What a {@link Formula} raises to powers and multiplies. Atoms with one key are one function. */
final class Atom implements Comparable<Atom> {
  private static final int LONGEST_KEY = 20_000;

  enum Kind {
    SPECIES,
    EXP,
    /** Its exponent is always a positive whole number. */
    LOG,
    /** A formula in brackets: a divisor, or the positive base of a fractional power. */
    GROUP
  }

  final Kind kind;
  final Formula argument;
  final Set<Integer> variables;
  private final String key;

  Atom(int species) {
    kind = Kind.SPECIES;
    argument = Formula.ZERO;
    variables = Set.of(species);
    key = "x" + species;
  }

  Atom(Kind kind, Formula argument) {
    Formula.requireSmall(argument.isShort());
    this.kind = kind;
    this.argument = argument;
    variables = argument.variables();
    key = "~" + kind + "(" + argument + ")";
    Formula.requireSmall(key.length() <= LONGEST_KEY);
  }

  /** The position of the species that this atom is. */
  int species() {
    return variables.iterator().next();
  }

  /** Whether its form alone makes it positive on the open orthant. */
  boolean isPositive() {
    return kind == Kind.SPECIES || kind == Kind.EXP;
  }

  /** The derivative of this atom to a power. */
  Formula derivative(Rational power, int i) {
    Formula lowered = Formula.term(power, Product.of(this, power.subtract(Rational.ONE)));
    return switch (kind) {
      case SPECIES -> lowered;
      case EXP -> Formula.term(power, Product.of(this, power)).multiply(argument.derivative(i));
      case LOG -> lowered.multiply(argument.derivative(i)).divide(argument);
      case GROUP -> lowered.multiply(argument.derivative(i));
    };
  }

  /** This atom to a power, with a formula in place of a species that it depends on. */
  Formula at(Rational power, int i, Formula value) {
    return switch (kind) {
      case SPECIES -> Powers.of(value, power);
      case EXP -> Powers.exp(argument.at(i, value).multiply(power));
      case LOG -> Powers.of(Powers.log(argument.at(i, value)), power);
      case GROUP -> Powers.of(argument.at(i, value), power);
    };
  }

  Interval enclose(Rational power, Interval[] box) {
    return switch (kind) {
      case SPECIES -> IntervalFunctions.power(box[species()], power);
      case EXP ->
          IntervalFunctions.exp(IntervalFunctions.times(Interval.of(power), argument.enclose(box)));
      case LOG -> IntervalFunctions.power(IntervalFunctions.log(argument.enclose(box)), power);
      case GROUP -> IntervalFunctions.power(argument.enclose(box), power);
    };
  }

  boolean isContinuousNear(Rational power, Interval[] box) {
    Interval inner = argument.enclose(box);
    return argument.isContinuousNear(box)
        && switch (kind) {
          case SPECIES -> power.signum() > 0 || box[species()].isPositive();
          case EXP -> true;
          case LOG -> inner.isPositive();
          case GROUP -> inner.isPositive() || (inner.isNegative() && power.isInteger());
        };
  }

  @Override
  public int compareTo(Atom other) {
    return key.compareTo(other.key);
  }

  @Override
  public String toString() {
    return key;
  }
}
