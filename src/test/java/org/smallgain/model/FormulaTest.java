package org.smallgain.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.smallgain.testing.Equations.formula;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.smallgain.exact.Rational;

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
        "(x^1e2000)^1e2000",
        "(1 + x)^-201.5*(1/(1 + (1 + x)^-201.5))",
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
}
