package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Monomial;
import org.smallgain.exact.Polynomial;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

/**
 * The function {@code V = P(u) + Σ c_i (z_i − z*_i ln z_i)} of the remaining species' shares falls
 * everywhere but at the equilibrium. See {@code proofs/polynomial.md}. The remaining species are
 * numbered from 1, and a monomial is the list of its variables: {@code [1, 1, 3]} is u₁² u₃.
 *
 * @param scale the amount of each species that counts as one unit in the shares
 * @param weights c, starting with the weight of share 0
 * @param polynomial the terms of P
 * @param squares what is taken from −V' to leave a remainder that is plainly positive
 */
@Rule("polynomial")
public record PolynomialLyapunov(
    List<Rational> equilibrium,
    List<Rational> scale,
    List<Rational> weights,
    List<Term> polynomial,
    List<Squares> squares)
    implements PolynomialStep {

  public PolynomialLyapunov {
    equilibrium = List.copyOf(equilibrium);
    scale = List.copyOf(scale);
    weights = List.copyOf(weights);
    polynomial = List.copyOf(polynomial);
    squares = List.copyOf(squares);
  }

  /** A multiple of a monomial. */
  public record Term(List<Integer> monomial, Rational coefficient) {
    public Term {
      monomial = List.copyOf(monomial);
    }
  }

  /**
   * A product of shares, times a sum of squared polynomials.
   *
   * @param rows each polynomial's coefficients on the monomials; zeros at the end may be left off
   */
  public record Squares(
      List<Integer> shares, List<List<Integer>> monomials, List<List<Rational>> rows) {
    public Squares {
      shares = List.copyOf(shares);
      monomials = monomials.stream().map(List::copyOf).toList();
      rows = rows.stream().map(List::copyOf).toList();
    }

    private Polynomial sum() {
      List<Monomial> basis = monomials.stream().map(Monomial::of).toList();
      Polynomial.Sum sum = new Polynomial.Sum();
      for (int i = 0; i < basis.size(); i++) {
        Cancellation.check();
        for (int j = 0; j <= i; j++) {
          Rational gram = Rational.ZERO;
          for (List<Rational> row : rows) {
            gram = i < row.size() ? gram.add(row.get(i).multiply(row.get(j))) : gram;
          }
          sum.add(i == j ? gram : gram.add(gram), basis.get(i).multiply(basis.get(j)));
        }
      }
      return sum.total();
    }
  }

  /** The degree of P, or 1 if that is more: Volterra's terms have a linear part. */
  public int degree() {
    return polynomial.stream().mapToInt(term -> term.monomial().size()).reduce(1, Math::max);
  }

  @Override
  public Facts check(Facts known) {
    LotkaVolterra model = Obligations.remainingWithGrowth(known);
    PolynomialLimits.check(this, model);
    Obligations.requireSaturated(model, equilibrium);
    Obligations.requirePositive(scale, model.species(), "the scale");
    Obligations.requireLength(weights, model.size() + 1, "the weights");
    require(weights.get(0).signum() > 0, "positive", "the weight of share 0 is not positive");
    Obligations.requireNonNegative(
        weights.subList(1, weights.size()), model.species(), "the weight");
    requireDominated(remainder(new ShareDynamics(model, equilibrium, scale)));
    return known.provedAt(equilibrium);
  }

  /** −V' less the squares. */
  Polynomial remainder(ShareDynamics dynamics) {
    Polynomial.Sum p = new Polynomial.Sum();
    polynomial.forEach(term -> p.add(term.coefficient(), Monomial.of(term.monomial())));
    Polynomial.Sum sum = new Polynomial.Sum().add(Rational.ONE, dynamics.rateOf(p.total()));
    for (int i = 0; i < weights.size(); i++) {
      sum.add(weights.get(i), dynamics.rateOfVolterraTerm(i));
    }
    squares.forEach(block -> sum.addProduct(dynamics.product(block.shares()), block.sum()));
    return new Polynomial.Sum().add(Rational.ONE.negate(), sum.total()).total();
  }

  /** The lowest pure powers must each outweigh all other terms together, since |u_i| ≤ 1. */
  void requireDominated(Polynomial remainder) {
    Map<Monomial, Rational> terms = new HashMap<>(remainder.terms());
    for (int i = 1; i <= equilibrium.size(); i++) {
      if (equilibrium.get(i - 1).isZero()) {
        // Here u_i = z_i, so a positive multiple of it is not negative.
        terms.computeIfPresent(Monomial.power(i, 1), (m, c) -> c.signum() > 0 ? null : c);
      }
    }
    int order = terms.keySet().stream().mapToInt(Monomial::degree).min().orElse(0);
    require(
        order > 0 && order % 2 == 0,
        "order",
        "the remainder's lowest terms have degree %s, which is not a positive even number",
        order);
    List<Rational> leading = new ArrayList<>();
    for (int i = 1; i <= equilibrium.size(); i++) {
      leading.add(terms.getOrDefault(Monomial.power(i, order), Rational.ZERO));
      terms.remove(Monomial.power(i, order));
    }
    Rational rest = terms.values().stream().map(Rational::abs).reduce(Rational.ZERO, Rational::add);
    require(
        leading.stream().allMatch(coefficient -> coefficient.compareTo(rest) > 0),
        "decrease",
        "the squares leave a remainder that is not plainly positive");
  }
}
