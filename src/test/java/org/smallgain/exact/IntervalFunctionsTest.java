package org.smallgain.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IntervalFunctionsTest {
  private static final MathContext DIGITS = new MathContext(70);

  /** Taylor's series of a small argument, squared back up. */
  private static BigDecimal exp(BigDecimal x) {
    BigDecimal small = x.divide(BigDecimal.valueOf(1 << 20), DIGITS);
    BigDecimal sum = BigDecimal.ONE;
    for (int k = 20; k > 0; k--) {
      sum = BigDecimal.ONE.add(sum.multiply(small).divide(BigDecimal.valueOf(k), DIGITS));
    }
    return sum.pow(1 << 20, DIGITS);
  }

  private static BigDecimal exact(double x) {
    return new BigDecimal(x);
  }

  @Test
  void expAndLogHoldSeventyDigitValues() {
    Random random = new Random(1);
    for (int k = 0; k < 300; k++) {
      double x = Math.scalb(random.nextGaussian(), random.nextInt(40) - 33);
      Interval up = IntervalFunctions.exp(Interval.of(x));
      assertThat(exp(exact(x))).isBetween(exact(up.lo()), exact(up.hi()));
      Interval down = IntervalFunctions.log(Interval.of(up.lo()));
      assertThat(exact(up.lo())).isBetween(exp(exact(down.lo())), exp(exact(down.hi())));
      assertThat(up.hi() / up.lo()).isLessThan(1 + 1e-14);
    }
  }

  @Test
  void powersAndProductsHoldExactValues() {
    Random random = new Random(2);
    for (int k = 0; k < 1000; k++) {
      double x = random.nextGaussian() * 5;
      double y = random.nextGaussian();
      Interval a = Interval.of(x).hull(Interval.of(k % 2 == 0 ? x : random.nextGaussian()));
      int p = (1 + random.nextInt(6)) * (random.nextBoolean() ? 1 : -1);
      Rational exactX = Rational.exactly(x);
      assertHolds(IntervalFunctions.power(a, Rational.of(p)), exactX.pow(p));
      assertHolds(IntervalFunctions.times(a, Interval.of(y)), exactX.multiply(Rational.exactly(y)));
      assertHolds(IntervalFunctions.plus(a, Interval.of(y)), exactX.add(Rational.exactly(y)));
      Range root = Range.of(IntervalFunctions.power(Interval.of(Math.abs(x)), Rational.of(p, 7)));
      assertThat(exactX.abs().pow(p)).isBetween(root.lower().pow(7), root.upper().pow(7));
    }
  }

  private static void assertHolds(Interval interval, Rational value) {
    assertThat(
            Double.isInfinite(interval.lo())
                || Rational.exactly(interval.lo()).compareTo(value) <= 0)
        .isTrue();
    assertThat(
            Double.isInfinite(interval.hi())
                || Rational.exactly(interval.hi()).compareTo(value) >= 0)
        .isTrue();
  }

  @Test
  void signsSurviveZeroAndInfinity() {
    Interval axis = new Interval(0, Double.POSITIVE_INFINITY);
    assertThat(IntervalFunctions.times(new Interval(0, 1), axis).lo()).isZero();
    assertThat(IntervalFunctions.times(axis, axis.negate()).hi()).isZero();
    assertThat(IntervalFunctions.times(axis.negate(), axis).hi()).isZero();
    assertThat(IntervalFunctions.times(axis.negate(), axis.negate()).lo()).isZero();
    assertThat(IntervalFunctions.plus(axis, axis).lo()).isZero();
    assertThat(IntervalFunctions.plus(axis.negate(), axis.negate()).hi()).isZero();
    assertThat(IntervalFunctions.power(Interval.ZERO, Rational.of(2)).isZero()).isTrue();
    assertThat(IntervalFunctions.power(new Interval(0, 2), Rational.of(-1)).lo())
        .isBetween(0.49, 0.5);
    assertThat(IntervalFunctions.power(new Interval(-1, 2), Rational.of(-1)))
        .isEqualTo(Interval.WHOLE);
    assertThat(
            IntervalFunctions.power(new Interval(-2, -1), Rational.of(10_000_000_001L))
                .contains(-1))
        .isTrue();
  }

  @Test
  void subdivisionGivesUpOnACellThatNeverPasses() {
    Interval[] line = {new Interval(0, Double.POSITIVE_INFINITY)};
    assertThat(Subdivision.covers(line, cell -> cell[0].contains(3) ? 0 : 1)).isFalse();
    assertThat(Subdivision.covers(line, cell -> cell[0].contains(3) && cell[0].contains(4) ? 0 : 1))
        .isTrue();
    Interval[] unit = {new Interval(1, 2)};
    assertThat(Subdivision.covers(unit, cell -> cell[0].radius() < 1e-12 ? 1 : 0)).isFalse();
  }

  @Test
  void overflowAndUnderflowWidenTheEnclosure() {
    Interval vast = IntervalFunctions.exp(Interval.of(1000));
    assertThat(vast.lo()).isBetween(1e308, Double.MAX_VALUE);
    assertThat(vast.hi()).isInfinite();
    Interval tiny = IntervalFunctions.exp(Interval.of(-1000));
    assertThat(tiny.lo()).isZero();
    assertThat(tiny.hi()).isPositive();
    assertThat(IntervalFunctions.times(tiny, tiny).hi()).isPositive();
    assertThat(IntervalFunctions.times(tiny, vast).contains(1)).isTrue();
    assertHolds(
        IntervalFunctions.power(Interval.of(0.5), Rational.of(1080)), Rational.of(1, 2).pow(1080));
    assertThat(IntervalFunctions.log(new Interval(-2, -1))).isEqualTo(Interval.WHOLE);
  }
}
