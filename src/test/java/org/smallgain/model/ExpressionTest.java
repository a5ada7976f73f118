package org.smallgain.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.exact.Rational;
import org.smallgain.model.Expression.Binary;
import org.smallgain.model.Expression.Constant;
import org.smallgain.model.Expression.Elementary;
import org.smallgain.model.Expression.Operator;
import org.smallgain.model.Expression.Unary;
import org.smallgain.model.Expression.Variable;

class ExpressionTest {
  private static final Map<String, Rational> AT = Map.of("x", Rational.of(3));

  private static Expression random(Random random, int depth) {
    int kind = random.nextInt(depth == 0 ? 2 : 8);
    if (kind < 2) {
      List<String> numbers = List.of("2", "-2", "3", "1/3", "-2/3");
      return kind == 0
          ? new Variable("x")
          : new Constant(Rational.parse(numbers.get(random.nextInt(numbers.size()))));
    }
    Expression left = random(random, depth - 1);
    return kind == 2
        ? new Unary(Elementary.NEGATE, left)
        : new Binary(List.of(Operator.values()).get(kind - 3), left, random(random, depth - 1));
  }

  private static Optional<Rational> value(Expression expression) {
    try {
      return Optional.of(expression.evaluate(AT));
    } catch (ExpressionException irrationalOrUndefined) {
      return Optional.empty();
    }
  }

  /** A certificate stores its equations as text, so a lost bracket would change its model. */
  @Test
  void theTextReadsBackToTheSameValue() {
    Random random = new Random(1);
    for (int k = 0; k < 3_000; k++) {
      Expression expression = random(random, 2);
      assertThat(value(Expression.parse(expression.toString())))
          .as("%s", expression)
          .isEqualTo(value(expression));
    }
  }

  @ParameterizedTest
  @CsvSource({"(8/27)^(1/3), 2/3", "1024^0.3, 8", "0^0.5, 0", "0^2, 0", "-x^2, -9", "2^-x, 0.125"})
  void rationalValuesAreExact(String text, String expected) {
    assertThat(value(Expression.parse(text))).contains(Rational.parse(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "1/(x - 3), division by zero",
    "0^-2, division by zero",
    "9^9999999, bits",
    "(x + 1)), )",
    "x +, the end",
    "x + $, '$'"
  })
  void whatHasNoValueSaysWhy(String text, String cause) {
    assertThatThrownBy(() -> Expression.parse(text).evaluate(AT))
        .isInstanceOf(ExpressionException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void anIrrationalRootHasNoExactValue() {
    assertThat(value(Expression.parse("9^(1/3)"))).isEmpty();
  }

  @Test
  void theVariablesAreListed() {
    assertThat(Expression.parse("a*exp(b) - a").variables()).containsExactlyInAnyOrder("a", "b");
  }
}
