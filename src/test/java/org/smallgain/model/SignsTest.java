package org.smallgain.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallgain.testing.Equations.equations;
import static org.smallgain.testing.Equations.formula;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Rational;
import org.smallgain.simulation.RightHandSide;

class SignsTest {
  private static Span span(String lower, String upper) {
    return new Span(
        Rational.parse(lower),
        Optional.of(upper).filter(end -> !end.equals("inf")).map(Rational::parse));
  }

  @ParameterizedTest
  @CsvSource({
    "x*(1 - x), 0, 1, true",
    "x*(1 - x), 0, 1.000000000000000000000001, false",
    "(x - 1)^2, 0, 2, false",
    "(x - 1)^2, 1, inf, true",
    "(x^2 - 2)^2 + 1e-40, 0, inf, true",
    "(x^2 - 2)^2 - 1e-40, 0, inf, false",
    "-1/(-1 - x), 0, inf, true",
    "(x - 3)/(1 - exp(x)), 0, 3, true",
    "1 - exp(-x), 0, inf, true",
    "exp(-x) - 1 + x, 0, inf, true",
    "exp(x) - 1 - x - x^2/2, 0, 30, true",
    "exp(x) - 1 - x - x^2/2 - 1e-30, 0, 30, false",
    "exp(x) - 1 - 1.000000001*x, 0, 1, false",
    "1 - x*exp(-x), 0, inf, true",
    "exp(x/1e6) - 1e-40*x^7, 0, inf, false",
    "x - log(1 + x), 0, inf, true",
    "100 - log(x), 0, inf, false",
    "100 + log(x), 0, 1, false",
    "1 + x*log(x), 1, 2, true",
    "1 - sqrt(x), 0, 1, true",
    "1 - sqrt(x), 0, 1.00000000000000000001, false",
    "sqrt(x) - 1, 0.99999999999999999999, 2, false",
    "1e20*x - sqrt(x), 0, 1, false",
    "2 - exp(x), 0, 0.693147180559, true",
    "2 - exp(x), 0, 0.69314718055994531, false",
    "1 - 2*exp(-1e14*(x - 0.7)^2), 0, 1, false",
    "x - x, 0, 1, false",
    "-1, 1, 1, true",
    "exp(1) - 2.718, 0, 1, true",
    "exp(1) - 2.719, 0, 1, false",
    "-(-x)^65, 0, inf, true",
    "x^2 - x*y + y^2 + 1, 0, 5, true",
    "x^2 - 1.9*x*y + y^2, 0, inf, true",
    "x^2 - 2*x*y + y^2, 0, inf, false",
    "x^2 - 2.001*x*y + y^2 + 1e20, 0, inf, false",
    "x^3 + y^2 - x*y + 1, 0, inf, true",
    "x + y + log(x*y), 0, inf, false",
    "x*y - x + 1, 0, inf, false",
    "1 + x + y - x*y/(1 + x*y), 0, inf, true"
  })
  void onlyTrueInequalitiesAreProved(String f, String lower, String upper, boolean proved) {
    assertThat(Signs.positive(formula(f), span(lower, upper))).isEqualTo(proved);
  }

  private static String random(Random random, int depth) {
    if (depth == 0) {
      return List.of("x", "x", "1", "2", "0.5", "(1/3)").get(random.nextInt(6));
    }
    String form =
        List.of(
                "(A + B)",
                "(A - B)",
                "(A - B)",
                "(A*B)",
                "(A/B)",
                "exp(-A)",
                "log(A)",
                "sqrt(A)",
                "(A)^2",
                "(A)^-1.5",
                "(A)^(B)")
            .get(random.nextInt(11));
    return form.replace("A", random(random, depth - 1))
        .replace("B", random(random, random.nextInt(depth)));
  }

  /** The expression as typed, in floating point, is the independent method. */
  @Test
  void randomFormulasAgreeWithTheirExpressions() {
    Random random = new Random(4);
    int signed = 0;
    for (int k = 0; k < 600; k++) {
      EquationModel model = equations(random(random, 3));
      VectorField field;
      int sign;
      try {
        field = VectorField.of(model);
        if (field.doubtfulPart().isPresent()) {
          continue;
        }
        sign = Signs.of(field.rate(0));
      } catch (ExpressionException undefined) {
        continue;
      }
      signed += Math.abs(sign);
      RightHandSide typed = RightHandSide.of(model);
      for (double x : new double[] {0.13, 0.6, 1.1, 2.7}) {
        double value = typed.rate(0, new double[] {x});
        double slope =
            (typed.rate(0, new double[] {x + 1e-6}) - typed.rate(0, new double[] {x - 1e-6}))
                / 2e-6;
        Interval[] at = {Interval.of(x)};
        double size = 1 + Math.abs(value) + Math.abs(slope);
        assertThat(value).as("%s", model).isNotNaN();
        if (size < 1e6) {
          assertThat(field.rate(0).enclose(at).mid())
              .as("%s", model)
              .isCloseTo(value, within(1e-8 * size));
          assertThat(field.jacobian(0, 0).enclose(at).mid())
              .as("%s", model)
              .isCloseTo(slope, within(1e-5 * size));
          assertThat(sign * value).as("%s", model).isGreaterThan(-1e-12);
        }
      }
    }
    assertThat(signed).isGreaterThan(150);
  }

  @ParameterizedTest
  @CsvSource({
    "x*log(x), false",
    "x/(x + y), false",
    "1/x, false",
    "sqrt(x), true",
    "log(1 + x)/(y - 1), true",
    "sqrt(y - x), false"
  })
  void continuityAtTheOriginIsNotAssumed(String f, boolean continuous) {
    assertThat(formula(f).isContinuousNear(new Interval[] {Interval.ZERO, Interval.ZERO}))
        .isEqualTo(continuous);
  }

  @Test
  void aNegativeBracketMayDivideButHasNoRoot() {
    Interval[] two = {Interval.of(2)};
    assertThat(formula("1/(1 - x)").isContinuousNear(two)).isTrue();
    assertThat(formula("sqrt(1 - x)").isContinuousNear(two)).isFalse();
  }

  /** Each is negative at (1, 1), and its twin with a little less loss is positive there. */
  @ParameterizedTest
  @CsvSource({"x - N*y, 1", "x^2 + y^2 - N*x*y, 2", "x + log(y) + 1 - N*y - 1/y, 1"})
  void noGainIsCountedTwice(String f, double tie) {
    Interval[] one = {Interval.ONE, Interval.ONE};
    for (double loss : new double[] {tie * 0.999, tie * 1.001}) {
      TermBalance balance = new TermBalance(formula(f.replace("N", String.valueOf(loss))));
      assertThat(balance.isPositiveOn(one)).isEqualTo(loss < tie);
    }
  }
}
