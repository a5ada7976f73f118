package org.smallgain.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.testing.Oracles.encloses;
import static org.smallgain.testing.Oracles.wild;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Intervals, ranges and sums of products. */
class IntervalTest {
  @Test
  void everyOperationHoldsTheExactResultAtEachCorner() {
    Random random = new Random(3);
    for (int trial = 0; trial < 150; trial++) {
      List<Rational> xs = List.of(wild(random), wild(random));
      List<Rational> ys = List.of(wild(random), wild(random));
      Interval x = Interval.of(xs.get(0)).hull(Interval.of(xs.get(1)));
      Interval y = Interval.of(ys.get(0)).hull(Interval.of(ys.get(1)));
      for (Rational p : xs) {
        for (Rational q : ys) {
          assertThat(encloses(x.add(y), p.add(q))).isTrue();
          assertThat(encloses(x.subtract(y), p.subtract(q))).isTrue();
          assertThat(encloses(x.multiply(y), p.multiply(q))).isTrue();
          assertThat(q.isZero() || encloses(x.divide(y), p.divide(q))).isTrue();
        }
        if (x.isFinite()) {
          Interval around = new Interval(-x.radius(), x.radius());
          assertThat(encloses(around, p.subtract(Rational.exactly(x.mid())))).isTrue();
        }
      }
    }
  }

  @Test
  void eachResultIsOneDoubleWiderOnBothSides() {
    Interval x = new Interval(-2, 3);
    Interval y = new Interval(4, 8);
    assertThat(x.add(y)).isEqualTo(new Interval(Math.nextDown(2.0), Math.nextUp(11.0)));
    assertThat(x.multiply(y)).isEqualTo(new Interval(Math.nextDown(-16.0), Math.nextUp(24.0)));
    assertThat(x.divide(y)).isEqualTo(new Interval(Math.nextDown(-0.5), Math.nextUp(0.75)));
    assertThat(y.mid()).isEqualTo(6);
    assertThat(x.negate().magnitude()).isEqualTo(3);
  }

  @Test
  void zeroStaysExactAndHasNoSign() {
    Interval zero = Interval.of(Rational.ZERO);
    assertThat(zero.multiply(Interval.WHOLE).add(zero.divide(Interval.ONE)).isZero()).isTrue();
    for (Interval touching :
        List.of(new Interval(0, 1), new Interval(-1, 0), Interval.of(Rational.parse("1e-400")))) {
      assertThat(touching.isPositive() || touching.isNegative() || touching.isZero()).isFalse();
      assertThat(zero.divide(touching)).isEqualTo(Interval.WHOLE);
    }
  }

  @Test
  void whatHasNoMeaningIsTheWholeLine() {
    Interval huge = Interval.of(Rational.parse("1e400"));
    assertThat(huge.isPositive() && huge.negate().isNegative()).isTrue();
    assertThat(huge.isFinite() || huge.negate().isFinite()).isFalse();
    assertThat(
            List.of(
                Interval.of(Double.NaN),
                Interval.of(Double.POSITIVE_INFINITY),
                Interval.of(Double.NEGATIVE_INFINITY),
                new Interval(2, 1),
                huge.divide(huge),
                huge.subtract(huge),
                huge.multiply(new Interval(0, 1))))
        .containsOnly(Interval.WHOLE);
  }

  @Test
  void aRangeHoldsItsEnds() {
    Range range = Range.of(new Interval(1, 4));
    assertThat(range.contains(Range.of(new Interval(1, 4)))).isTrue();
    assertThat(range.contains(Range.of(new Interval(0.9, 4)))).isFalse();
    assertThat(range.contains(Range.of(new Interval(1, 4.1)))).isFalse();
    assertThat(range.toInterval()).isEqualTo(new Interval(Math.nextDown(1.0), Math.nextUp(4.0)));
    assertThat(Range.of(Interval.ONE).isExact()).isTrue();
    assertThat(range.approximate()).isEqualTo(2.5);
    assertThat(Range.of(Rational.of(3)).approximate()).isEqualTo(3);
  }

  @Test
  void aSumIsEnclosedAndItsSignIsExactEvenWhenItCancels() {
    Random random = new Random(4);
    for (int trial = 0; trial < 200; trial++) {
      int n = random.nextInt(5);
      List<Rational> x = Stream.generate(() -> wild(random)).limit(n).toList();
      List<Rational> y = Stream.generate(() -> wild(random)).limit(n).toList();
      Rational sum =
          IntStream.range(0, n)
              .mapToObj(k -> x.get(k).multiply(y.get(k)))
              .reduce(Rational.ZERO, Rational::add);
      Rational rest = wild(random);
      assertThat(Sums.dot(x, y)).isEqualTo(sum);
      assertThat(encloses(Sums.enclose(Rational.ZERO, n, x::get, y::get), sum)).isTrue();
      assertThat(Sums.sign(rest.subtract(sum), n, x::get, y::get)).isEqualTo(rest.signum());
    }
  }

  @ParameterizedTest
  @CsvSource({"1e-400, 1e300", "1e300, 1e-400", "1e-200, 1e-200", "1e400, 1e-400", "1e200, 1e200"})
  void aProductThatUnderflowsOrOverflowsIsEnclosed(String left, String right) {
    Rational x = Rational.parse(left);
    Rational y = Rational.parse(right);
    Interval product = Sums.enclose(Rational.ZERO, 1, k -> x, k -> y);
    assertThat(encloses(product, x.multiply(y))).isTrue();
    assertThat(product.isFinite()).isEqualTo(Double.isFinite(x.doubleValue() * y.doubleValue()));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 1000})
  void aSumAllowsForAllTheRoundingThatTheProofCounts(int n) {
    Interval sum = Sums.encloseRounded(n, k -> 4, k -> k % 2 == 0 ? 8 : -8);
    double bound = (n + 5) * 0x1p-53 * 32 * n;
    assertThat(Math.min(sum.hi(), -sum.lo())).isBetween(bound, 3 * bound);
  }
}
