package org.smallgain.model;

import java.util.Iterator;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.smallgain.exact.Interval;
import org.smallgain.exact.IntervalFunctions;
import org.smallgain.exact.Rational;

/** Atoms with their exponents, none of which is zero. Never changed once made. */
final class Product implements Comparable<Product> {
  private static final int MOST_ATOMS = 100;

  static final Product ONE = new Product(new TreeMap<>());

  final SortedMap<Atom, Rational> powers;

  /** About how many characters it has. */
  final int length;

  private Product(SortedMap<Atom, Rational> powers) {
    Formula.requireSmall(powers.size() <= MOST_ATOMS);
    this.powers = powers;
    int sum = 0;
    for (Atom atom : powers.keySet()) {
      sum += atom.toString().length() + "=1, ".length();
    }
    length = sum;
  }

  static Product of(Atom atom, Rational power) {
    return power.isZero() ? ONE : new Product(new TreeMap<>(Map.of(atom, power)));
  }

  Rational powerOf(Atom atom) {
    return powers.getOrDefault(atom, Rational.ZERO);
  }

  Product times(Product other) {
    SortedMap<Atom, Rational> sum = new TreeMap<>(powers);
    other.powers.forEach(
        (atom, power) -> sum.merge(atom, power, (a, b) -> Formula.small(a.add(b))));
    sum.values().removeIf(Rational::isZero);
    return new Product(sum);
  }

  Product without(Atom atom) {
    return times(of(atom, powerOf(atom).negate()));
  }

  /** Raises to a power other than zero. */
  Product pow(Rational exponent) {
    SortedMap<Atom, Rational> raised = new TreeMap<>(powers);
    raised.replaceAll((atom, power) -> Formula.small(power.multiply(exponent)));
    return new Product(raised);
  }

  /** Holds a coefficient times this product, on a box. */
  Interval enclose(Interval coefficient, Interval[] box) {
    Interval value = coefficient;
    for (Map.Entry<Atom, Rational> factor : powers.entrySet()) {
      value = IntervalFunctions.times(value, factor.getKey().enclose(factor.getValue(), box));
    }
    return value;
  }

  @Override
  public int compareTo(Product other) {
    Iterator<Map.Entry<Atom, Rational>> theirs = other.powers.entrySet().iterator();
    for (Map.Entry<Atom, Rational> mine : powers.entrySet()) {
      if (!theirs.hasNext()) {
        return 1;
      }
      Map.Entry<Atom, Rational> next = theirs.next();
      int order = mine.getKey().compareTo(next.getKey());
      order = order != 0 ? order : mine.getValue().compareTo(next.getValue());
      if (order != 0) {
        return order;
      }
    }
    return theirs.hasNext() ? -1 : 0;
  }

  @Override
  public String toString() {
    return powers.toString();
  }
}
