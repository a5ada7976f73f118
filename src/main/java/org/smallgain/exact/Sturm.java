package org.smallgain.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Counts the distinct real roots of a polynomial in one variable, exactly, by Sturm's theorem.
 * Coefficients are listed from the highest power down.
 */
public final class Sturm {
  /** The cube of the degree, times the bits of a coefficient. */
  private static final double MOST_WORK = 1e6;

  /** The chain of the square-free part, which comes first. */
  private final List<List<Rational>> chain = new ArrayList<>();

  private Sturm(List<Rational> polynomial) {
    int degree = polynomial.size() - 1;
    List<Rational> next = new ArrayList<>();
    for (int k = 0; k < degree; k++) {
      next.add(polynomial.get(k).multiply(Rational.of(degree - k)));
    }
    chain.add(polynomial);
    while (!next.isEmpty()) {
      List<Rational> previous = chain.get(chain.size() - 1);
      chain.add(primitive(next));
      next = divide(previous, next).remainder.stream().map(Rational::negate).toList();
    }
    List<Rational> gcd = chain.get(chain.size() - 1);
    chain.replaceAll(member -> primitive(divide(member, gcd).quotient));
  }

  /** The counter, unless the polynomial is too large. Its first coefficient must not be zero. */
  public static Optional<Sturm> of(List<Rational> coefficients) {
    double weight = Math.pow(coefficients.size() - 1, 3);
    return Optional.of(coefficients)
        .filter(raw -> weight * bits(raw) <= MOST_WORK)
        .map(Sturm::primitive)
        .filter(whole -> weight * bits(whole) <= MOST_WORK)
        .map(Sturm::new);
  }

  private static long bits(List<Rational> coefficients) {
    return coefficients.stream().mapToLong(Rational::bitLength).max().orElse(0);
  }

  /** The number of roots x with {@code lower < x < upper}. */
  public int rootsBetween(Rational lower, Rational upper) {
    return changes(lower) - changes(upper) - (squareFreeSign(upper) == 0 ? 1 : 0);
  }

  /** The sign of a polynomial that has the same roots, all simple. */
  public int squareFreeSign(Rational x) {
    return value(chain.get(0), x).signum();
  }

  /** A number above every root, by Cauchy's bound. */
  public Rational rootBound() {
    return chain.get(0).stream().map(Rational::abs).reduce(Rational.ONE, Rational::add);
  }

  /** A whole number that the denominator of every rational root divides. */
  public Rational commonDenominator() {
    return chain.get(0).get(0).abs();
  }

  private int changes(Rational x) {
    int changes = 0;
    int last = 0;
    for (List<Rational> member : chain) {
      Cancellation.check();
      int sign = value(member, x).signum();
      changes += sign * last < 0 ? 1 : 0;
      last = sign == 0 ? last : sign;
    }
    return changes;
  }

  private static Rational value(List<Rational> polynomial, Rational x) {
    Rational value = Rational.ZERO;
    for (Rational coefficient : polynomial) {
      value = value.multiply(x).add(coefficient);
    }
    return value;
  }

  /** The positive multiple with coprime whole coefficients. */
  private static List<Rational> primitive(List<Rational> polynomial) {
    BigInteger[] whole = Integers.scaled(polynomial.toArray(Rational[]::new));
    BigInteger content = Arrays.stream(whole).reduce(BigInteger.ZERO, BigInteger::gcd);
    return Arrays.stream(whole).map(c -> Rational.of(c.divide(content))).toList();
  }

  private record Division(List<Rational> quotient, List<Rational> remainder) {}

  private static Division divide(List<Rational> dividend, List<Rational> divisor) {
    List<Rational> quotient = new ArrayList<>();
    List<Rational> rest = new ArrayList<>(dividend);
    while (rest.size() >= divisor.size()) {
      Cancellation.check();
      Rational factor = rest.remove(0).divide(divisor.get(0));
      quotient.add(factor);
      for (int k = 1; k < divisor.size(); k++) {
        rest.set(k - 1, rest.get(k - 1).subtract(factor.multiply(divisor.get(k))));
      }
    }
    return new Division(quotient, rest.stream().dropWhile(Rational::isZero).toList());
  }
}
