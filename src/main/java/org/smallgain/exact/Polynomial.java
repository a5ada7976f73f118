package org.smallgain.exact;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** An immutable polynomial in numbered variables, with exact coefficients. */
public final class Polynomial {
  private final Map<Monomial, Rational> terms;

  private Polynomial(Map<Monomial, Rational> terms) {
    this.terms = Collections.unmodifiableMap(terms);
  }

  /** A running sum, which starts at zero. */
  public static final class Sum {
    private final Map<Monomial, Rational> terms = new LinkedHashMap<>();

    public Sum add(Rational coefficient, Monomial monomial) {
      terms.merge(monomial, coefficient, Rational::add);
      return this;
    }

    /** Adds the product of a term and a polynomial. */
    public Sum add(Rational coefficient, Monomial monomial, Polynomial factor) {
      Cancellation.check();
      factor.terms.forEach((m, c) -> add(coefficient.multiply(c), monomial.multiply(m)));
      return this;
    }

    public Sum add(Rational coefficient, Polynomial factor) {
      return add(coefficient, Monomial.ONE, factor);
    }

    public Sum addProduct(Polynomial left, Polynomial right) {
      left.terms.forEach((m, c) -> add(c, m, right));
      return this;
    }

    public Polynomial total() {
      Map<Monomial, Rational> copy = new LinkedHashMap<>(terms);
      copy.values().removeIf(Rational::isZero);
      return new Polynomial(copy);
    }
  }

  public static Polynomial of(Rational coefficient, Monomial monomial) {
    return new Sum().add(coefficient, monomial).total();
  }

  /** The non-zero coefficients, in an order that is the same on every run. */
  public Map<Monomial, Rational> terms() {
    return terms;
  }

  public Polynomial multiply(Polynomial other) {
    return new Sum().addProduct(this, other).total();
  }

  /** The rate of change of this polynomial when each variable has the given velocity. */
  public Polynomial derivativeAlong(IntFunction<Polynomial> velocity) {
    Sum sum = new Sum();
    terms.forEach(
        (monomial, coefficient) -> {
          List<Integer> variables = monomial.variables();
          for (int k = 0; k < variables.size(); k++) {
            sum.add(coefficient, monomial.without(k), velocity.apply(variables.get(k)));
          }
        });
    return sum.total();
  }
}
