package org.smallgain.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PolynomialTest {
  private static Monomial monomial(Integer... variables) {
    return Monomial.of(List.of(variables));
  }

  private static Polynomial linear(int first, int second) {
    return new Polynomial.Sum()
        .add(Rational.of(first), monomial(1))
        .add(Rational.of(second), monomial(2))
        .total();
  }

  @Test
  void theOrderOfFactorsIsImmaterial() {
    assertThat(monomial(3, 1, 1))
        .isEqualTo(Monomial.power(1, 2).multiply(monomial(3)))
        .isNotEqualTo(monomial(1, 3, 3));
  }

  @Test
  void termsThatCancelAreDropped() {
    assertThat(linear(2, 3).multiply(linear(2, -3)).terms())
        .isEqualTo(Map.of(monomial(1, 1), Rational.of(4), monomial(2, 2), Rational.of(-9)));
  }

  @Test
  void derivativesFollowTheProductRule() {
    // With x' = −y and y' = x, the derivative of 5 x² y is 5 x³ − 10 x y².
    Polynomial derivative =
        Polynomial.of(Rational.of(5), monomial(1, 1, 2))
            .derivativeAlong(i -> i == 1 ? linear(0, -1) : linear(1, 0));
    assertThat(derivative.terms())
        .isEqualTo(Map.of(monomial(1, 1, 1), Rational.of(5), monomial(1, 2, 2), Rational.of(-10)));
  }
}
