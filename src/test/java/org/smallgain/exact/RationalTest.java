package org.smallgain.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.smallgain.testing.Oracles.encloses;
import static org.smallgain.testing.Oracles.wild;

import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RationalTest {
  private static Rational number(String text) {
    return Rational.parse(text);
  }

  /** The same value as a decimal if it is whole, so that both representations meet. */
  private static Rational either(long p, long q) {
    return p % q == 0 ? Rational.of(p / q) : Rational.of(p, q);
  }

  private static void assertFraction(Rational value, long p, long q) {
    long common = BigInteger.valueOf(p).gcd(BigInteger.valueOf(q)).longValue() * Long.signum(q);
    assertThat(value.numerator()).isEqualTo(p / common);
    assertThat(value.denominator()).isEqualTo(q / common);
  }

  @Test
  void arithmeticAndOrderAreThoseOfPairsOfIntegers() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      long a = random.nextInt(-9, 10);
      long b = random.nextInt(1, 6) * (random.nextBoolean() ? 1L : -1L);
      long c = random.nextInt(-9, 10);
      long d = random.nextInt(1, 6) * (random.nextBoolean() ? 1L : -1L);
      Rational x = either(a, b);
      Rational y = either(c, d);
      assertFraction(x.add(y), a * d + b * c, b * d);
      assertFraction(x.subtract(y), a * d - b * c, b * d);
      assertFraction(x.multiply(y), a * c, b * d);
      assertFraction(x.abs(), Math.abs(a), Math.abs(b));
      assertFraction(x.pow(3), a * a * a, b * b * b);
      assertFraction(x.pow(0), 1, 1);
      if (c != 0) {
        assertFraction(x.divide(y), a * d, b * c);
        assertFraction(y.pow(-2), d * d, c * c);
      }
      int order = Long.signum((a * d - b * c) * b * d);
      assertThat(Integer.signum(x.compareTo(y))).isEqualTo(order);
      assertThat(x.equals(y)).isEqualTo(order == 0);
      assertThat(x.min(y)).isEqualTo(order < 0 ? x : y);
      assertThat(x.max(y)).isEqualTo(order < 0 ? y : x);
      assertThat(x.isInteger()).isEqualTo(a % b == 0);
    }
  }

  @Test
  void negativeFractionsAreInOrder() {
    assertThat(number("-1/2")).isLessThan(number("-1/3"));
    assertThat(Rational.of(1, -3)).isGreaterThan(number("-0.5"));
  }

  @Test
  void equalValuesAreEqualInAnyForm() {
    assertThat(number("0.50")).isEqualTo(Rational.of(-1, -2)).hasSameHashCodeAs(number("2/4"));
    assertThat(number("0e5")).isEqualTo(Rational.of(0, -3)).hasSameHashCodeAs(Rational.ZERO);
    assertThat(number("0.75").bitLength()).isEqualTo(5);
    assertThat(Rational.near(0.1)).isEqualTo(number("1/10")).isLessThan(Rational.exactly(0.1));
    assertThrows(ArithmeticException.class, () -> Rational.ZERO.divide(Rational.ZERO));
  }

  @Test
  void theDoubleIsNextToTheValueAndTheTextReadsBack() {
    Random random = new Random(2);
    for (int trial = 0; trial < 1500; trial++) {
      Rational value = wild(random);
      double rounded = value.doubleValue();
      assertThat(encloses(new Interval(Math.nextDown(rounded), Math.nextUp(rounded)), value))
          .as("%s", value)
          .isTrue();
      assertThat(rounded).isEqualTo(value.toBigDecimal(new MathContext(60)).doubleValue());
      assertThat(number(value.toString())).isEqualTo(value);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "+1.50, 1.5",
    "-.5, -0.5",
    "2., 2",
    "-6/4, -1.5",
    "2/06, 1/3",
    "1/80, 0.0125",
    "1E-6, 0.000001",
    "1e-7, 1e-7",
    "1e15, 1000000000000000",
    "1e16, 1e+16",
    "1e-09999, 1e-9999",
    "-0, 0",
    "9999999999999999999, 9999999999999999999"
  })
  void textIsReadExactlyAndWrittenPlainly(String text, String written) {
    assertThat(number(text)).hasToString(written);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "-", ".", " 1", "1,000", "1.2.3", "1/0", "1/-2", "1.5/2", "1e", "1e10000", "NaN", "0x1",
        "٣", "1:"
      })
  void otherTextIsRefused(String text) {
    assertThrows(NumberFormatException.class, () -> number(text));
  }

  @Test
  void theLimitsHoldExactly() {
    assertThat(number("0".repeat(Rational.MAX_LENGTH))).isEqualTo(Rational.ZERO);
    assertThrows(NumberFormatException.class, () -> number("0".repeat(Rational.MAX_LENGTH + 1)));
    assertThat(number(number("10e9999").toString())).isEqualTo(Rational.of(10).pow(10_000));
  }

  @Test
  void roundingGoesTheWayAsked() {
    assertThat(number("-2/3").round(2, RoundingMode.FLOOR)).isEqualTo(number("-0.67"));
    assertThat(number("-0.666").round(2, RoundingMode.CEILING)).isEqualTo(number("-0.66"));
  }
}
