package org.smallgain.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.exact.Monomial;
import org.smallgain.exact.Polynomial;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

/**
 * A Lotka-Volterra model on the simplex, {@code z_i' = z_i G_i(z)}, where z is proportional to
 * {@code (1, x_1/s_1, …, x_n/s_n)}. All polynomials are in the deviations {@code u_i = z_i − z*_i}
 * for i from 1 to n. See {@code proofs/polynomial.md}.
 */
public final class ShareDynamics {
  private static final Rational MINUS_ONE = Rational.ONE.negate();

  private final List<Polynomial> deviations = new ArrayList<>();
  private final List<Polynomial> shares = new ArrayList<>();
  private final List<Polynomial> growth = new ArrayList<>();
  private final List<Polynomial> velocities = new ArrayList<>();

  /** The dynamics about a non-negative point x*, for a positive scale s. */
  public ShareDynamics(LotkaVolterra model, List<Rational> centre, List<Rational> scale) {
    int n = model.size();
    List<Rational> scaled = new ArrayList<>(List.of(Rational.ONE));
    Polynomial.Sum first = new Polynomial.Sum();
    for (int i = 1; i <= n; i++) {
      scaled.add(centre.get(i - 1).divide(scale.get(i - 1)));
      deviations.add(Polynomial.of(Rational.ONE, Monomial.power(i, 1)));
      first.add(MINUS_ONE, Monomial.power(i, 1));
    }
    deviations.add(0, first.total());
    Rational total = scaled.stream().reduce(Rational.ZERO, Rational::add);
    for (int i = 0; i <= n; i++) {
      Polynomial.Sum share = new Polynomial.Sum().add(scaled.get(i).divide(total), Monomial.ONE);
      shares.add(share.add(Rational.ONE, deviations.get(i)).total());
    }
    List<Polynomial> fitness =
        IntStream.rangeClosed(0, n).mapToObj(i -> fitness(model, scale, i)).toList();
    Polynomial.Sum sum = new Polynomial.Sum();
    IntStream.rangeClosed(0, n).forEach(i -> sum.addProduct(shares.get(i), fitness.get(i)));
    Polynomial mean = sum.total();
    for (int i = 0; i <= n; i++) {
      growth.add(
          new Polynomial.Sum().add(Rational.ONE, fitness.get(i)).add(MINUS_ONE, mean).total());
      velocities.add(shares.get(i).multiply(growth.get(i)));
    }
  }

  /** {@code (B z)_i}: zero for share 0, and {@code z_0 g_i(x)} for a species. */
  private Polynomial fitness(LotkaVolterra model, List<Rational> scale, int i) {
    Polynomial.Sum sum = new Polynomial.Sum();
    if (i > 0) {
      sum.add(model.rates().get(i - 1), shares.get(0));
      for (int j = 0; j < model.size(); j++) {
        sum.add(model.interactions().get(i - 1, j).multiply(scale.get(j)), shares.get(j + 1));
      }
    }
    return sum.total();
  }

  /** The product of these shares. */
  public Polynomial product(List<Integer> factors) {
    return factors.stream()
        .map(shares::get)
        .reduce(Polynomial.of(Rational.ONE, Monomial.ONE), Polynomial::multiply);
  }

  /** The rate of change of a polynomial in the deviations. */
  public Polynomial rateOf(Polynomial function) {
    return function.derivativeAlong(velocities::get);
  }

  /** The rate of change of Volterra's term {@code z_i − z*_i ln z_i}. */
  public Polynomial rateOfVolterraTerm(int i) {
    return deviations.get(i).multiply(growth.get(i));
  }
}
