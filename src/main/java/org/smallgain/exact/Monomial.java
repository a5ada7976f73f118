package org.smallgain.exact;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product of numbered variables: {@code [1, 1, 3]} is u₁² u₃, and {@code []} is 1. */
public final class Monomial {
  public static final Monomial ONE = new Monomial(new int[0]);

  private final int[] factors;

  private Monomial(int[] factors) {
    Arrays.sort(factors);
    this.factors = factors;
  }

  /** The product of these variables, in any order. */
  public static Monomial of(List<Integer> variables) {
    return new Monomial(variables.stream().mapToInt(Integer::intValue).toArray());
  }

  /** A power of one variable. */
  public static Monomial power(int variable, int exponent) {
    int[] factors = new int[exponent];
    Arrays.fill(factors, variable);
    return new Monomial(factors);
  }

  /** The variables in rising order, each as often as its exponent says. */
  public List<Integer> variables() {
    return Arrays.stream(factors).boxed().toList();
  }

  public int degree() {
    return factors.length;
  }

  public Monomial multiply(Monomial other) {
    int[] product = Arrays.copyOf(factors, degree() + other.degree());
    System.arraycopy(other.factors, 0, product, degree(), other.degree());
    return new Monomial(product);
  }

  /** The product of all but the k-th of the {@link #variables}. */
  Monomial without(int k) {
    int[] rest = Arrays.copyOf(factors, degree() - 1);
    System.arraycopy(factors, k + 1, rest, k, rest.length - k);
    return new Monomial(rest);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that && Arrays.equals(factors, that.factors);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(factors);
  }

  @Override
  public String toString() {
    return Arrays.toString(factors);
  }
}
