package org.smallgain.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortDecimalsTest {
  /** Strictly between the neighbours of the result, so a value that is a double gives itself. */
  private static void assertAdjacent(BigDecimal value) {
    double near = Rational.of(value).doubleValue();
    assertThat(value)
        .isStrictlyBetween(new BigDecimal(Math.nextDown(near)), new BigDecimal(Math.nextUp(near)));
  }

  @Test
  void theDoubleIsNextToTheExactValue() {
    Random random = new Random(1);
    for (int k = 0; k < 20_000; k++) {
      long digits = random.nextLong() >> random.nextInt(k % 2 == 0 ? 12 : 63);
      assertAdjacent(BigDecimal.valueOf(digits, random.nextInt(k % 3 == 0 ? 220 : 30) - 3));
    }
  }

  @Test
  void soItIsForLongerDigits() {
    Random random = new Random(1);
    for (int k = 0; k < 20_000; k++) {
      BigInteger digits = new BigInteger(50 + random.nextInt(50), random).add(BigInteger.ONE);
      assertAdjacent(new BigDecimal(k % 2 == 0 ? digits : digits.negate(), random.nextInt(60)));
    }
  }

  @Test
  void soItIsAtAndBesideValuesThatAreDoubles() {
    for (int power = -25; power <= 59; power++) {
      for (int odd = 1; odd < 40; odd += 2) {
        BigDecimal exact = new BigDecimal(Math.scalb((double) odd, power));
        for (int zeros = 0; zeros <= 29 - exact.precision(); zeros++) {
          BigDecimal padded = exact.setScale(exact.scale() + zeros);
          assertAdjacent(padded);
          assertAdjacent(padded.add(padded.ulp()));
          assertAdjacent(padded.ulp().subtract(padded));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-0.0",
        "7.",
        ".5",
        "-.5",
        "007.50",
        "999999999999999999",
        "9999999999999999999",
        "-0.00000000000000000000123456789012345678",
        "92233720368547758.08",
        "-9.999999999999999999e-01",
        "9.223372036854775808E+100",
        "99999999999999999999",
        "10000000000000000009",
        "1.e5",
        "1e0",
        "1e-1000"
      })
  void parsingAgreesWithBigDecimal(String text) {
    assertThat(Rational.parse(text)).isEqualTo(Rational.of(new BigDecimal(text)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "-", ".", "-.", "1.2.3", "--1", "1-", "1 ", "1,5", "\u0661", "e1", "1e", "1e-", "1e+-1",
        "1e1.", "1e/", "1e:", "1d1"
      })
  void otherTextIsNotANumber(String text) {
    assertThat(ShortDecimals.parse(text)).isNull();
  }
}
