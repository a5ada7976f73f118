package org.smallgain.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SumOfProductsTest {
  private static Rational any(Random random) {
    int top = random.nextInt(-20, 21);
    return random.nextBoolean()
        ? Rational.of(BigDecimal.valueOf(top, random.nextInt(-2, 3)))
        : Rational.of(top, random.nextBoolean() ? random.nextInt(1, 13) : random.nextInt(-12, 0));
  }

  @Test
  void theCommonDenominatorGivesTheSumTermByTerm() {
    Random random = new Random(1);
    for (int trial = 0; trial < 3_000; trial++) {
      List<Rational> x = Stream.generate(() -> any(random)).limit(trial % 7).toList();
      List<Rational> y = Stream.generate(() -> any(random)).limit(trial % 7).toList();
      Rational constant = any(random);
      Rational expected = constant;
      for (int k = 0; k < x.size(); k++) {
        expected = expected.add(x.get(k).multiply(y.get(k)));
      }
      assertThat(Sums.of(constant, x.size(), x::get, y::get)).isEqualTo(expected);
    }
  }
}
