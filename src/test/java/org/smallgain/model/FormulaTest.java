package org.smallgain.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.smallgain.testing.Equations.formula;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Monomial;
import org.smallgain.exact.Polynomial;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Sturm;
import org.smallgain.exact.Subdivision;
import org.smallgain.testing.Fixtures;

class FormulaTest {
  private static String joined(String operator, int count, IntFunction<String> part) {
    return IntStream.rangeClosed(1, count).mapToObj(part).collect(Collectors.joining(operator));
  }

  static Stream<String> vast() {
    return Stream.of(
        "exp((1 + x + y)^20)",
        "log((1 + x + y)^50)",
        "(1 + x + y)^30*log((1 + x + y)^20)",
        "(1e20 + x + y)^60",
        "(1 + x)^65",
        "1e2000*1e2000",
        "2^9000",
        "1e2000^70000",
        "(%s)*(%s)".formatted(joined("+", 50, k -> "x^" + k), joined("+", 41, k -> "y^" + k)),
        "(%s)^2".formatted(joined("+", 101, k -> "x^" + k)),
        "log(%s)".formatted(joined("+", 11, k -> "x^(1e2000 + " + k + ")")),
        "1/(1 + (1 + x)^-4294967296.5)",
        "(x^1e2000)^1e2000",
        joined("*", 20, k -> "x^(1/(1e200 + " + k + "))"),
        joined("+", 20, k -> "1/(1e200 + " + k + ")"));
  }

  @ParameterizedTest
  @MethodSource("vast")
  void aShortTextCannotFillTheMemory(String text) {
    assertThatThrownBy(() -> formula(text))
        .isInstanceOfSatisfying(
            ExpressionException.class, e -> assertThat(e.isTooLarge()).isTrue());
  }

  /** Kept as a decimal, each of these coefficients would have billions of zeros. */
  @Test
  void idleZerosDoNotPileUp() {
    String tower = "((((((%s)^64)^64)^64)^64)^64)^64";
    assertThat(formula(tower.formatted("1.0*log(x)")))
        .hasToString(formula(tower.formatted("log(x)")).toString());
    assertThat(Expression.parse(tower.formatted("2.0*0.5")).evaluate(Map.of()))
        .isEqualTo(Rational.ONE);
    Rational value = Rational.parse("1.0");
    for (int k = 0; k < 64; k++) {
      value = Expression.parse("a*a").evaluate(Map.of("a", value));
    }
    assertThat(value).isEqualTo(Rational.ONE);
  }

  @Test
  void aFieldHasAtMostTwentyFourSpecies() {
    IntFunction<Model> model = n -> Fixtures.model(new double[n], new double[n][n]);
    assertThat(VectorField.of(model.apply(24)).size()).isEqualTo(24);
    assertThatThrownBy(() -> VectorField.of(model.apply(25))).hasMessageContaining("24 species");
  }

  @Test
  void everyLongLoopStopsWhenInterrupted() {
    Formula x = formula("x");
    List<Rational> line = Fixtures.vector("1 -1");
    Sturm sturm = Sturm.of(line).orElseThrow();
    Polynomial one = Polynomial.of(Rational.ONE, Monomial.ONE);
    List<ThrowingCallable> loops =
        List.of(
            () -> x.multiply(x),
            () -> Sturm.of(line),
            () -> sturm.rootsBetween(Rational.ZERO, Rational.ONE),
            () -> one.multiply(one),
            () -> Subdivision.covers(new Interval[] {Interval.ONE}, cell -> 1));
    for (ThrowingCallable loop : loops) {
      Thread.currentThread().interrupt();
      Throwable thrown = catchThrowable(loop);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(thrown).isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void aCommonDenominatorHasAtMostTwoHundredFactors() {
    assertThat(Quotient.of(formula("(1 + x)^-199.5")).divisors()).hasSize(200);
    Formula more = formula("(1 + x)^-100.5*(1 + y)^-99.5");
    assertThatThrownBy(() -> Quotient.of(more)).isInstanceOf(ExpressionException.class);
  }
}
