package org.smallgain.testing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;

/** Slow and plain arithmetic to hold the checker's against, and seeded numbers to try it on. */
public final class Oracles {
  private Oracles() {}

  /** A matrix of whole numbers from {@code −most} to {@code most}. */
  public static Rational[][] integers(Random random, int rows, int columns, int most) {
    Rational[][] a = new Rational[rows][columns];
    for (Rational[] row : a) {
      Arrays.setAll(row, j -> Rational.of(random.nextInt(-most, most + 1)));
    }
    return a;
  }

  /** Zero, a decimal or a fraction; now and then past the range of doubles, or at its edge. */
  public static Rational wild(Random random) {
    int[] exponents = {
      0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 20, -20, 154, -170, 300, -315, -330, 400, -400
    };
    BigDecimal digits =
        BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(20));
    Rational value =
        Rational.of(digits.scaleByPowerOfTen(exponents[random.nextInt(exponents.length)]));
    return random.nextInt(4) > 0 ? value : value.divide(Rational.of(random.nextBoolean() ? 3 : -7));
  }

  /** Whether the interval holds the exact value. */
  public static boolean encloses(Interval interval, Rational value) {
    return (Double.isInfinite(interval.lo())
            || Rational.exactly(interval.lo()).compareTo(value) <= 0)
        && (Double.isInfinite(interval.hi())
            || Rational.exactly(interval.hi()).compareTo(value) >= 0);
  }

  /** The rows and columns in two sets of bits. */
  public static Rational[][] submatrix(Rational[][] a, int rows, int columns) {
    return IntStream.range(0, a.length)
        .filter(i -> (rows >> i & 1) != 0)
        .mapToObj(
            i ->
                IntStream.range(0, a[i].length)
                    .filter(j -> (columns >> j & 1) != 0)
                    .mapToObj(j -> a[i][j])
                    .toArray(Rational[]::new))
        .toArray(Rational[][]::new);
  }

  /** By Laplace's expansion. */
  public static Rational determinant(Rational[][] a) {
    Rational sum = a.length == 0 ? Rational.ONE : Rational.ZERO;
    for (int j = 0; j < a.length; j++) {
      if (!a[0][j].isZero()) {
        Rational term = a[0][j].multiply(determinant(submatrix(a, ~1, ~(1 << j))));
        sum = j % 2 == 0 ? sum.add(term) : sum.subtract(term);
      }
    }
    return sum;
  }

  /** The solution of a square system by Cramer's rule, or empty if it is singular. */
  public static Optional<List<Rational>> cramer(Rational[][] a, List<Rational> b) {
    Rational whole = determinant(a);
    if (whole.isZero()) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.range(0, a.length)
            .mapToObj(k -> Matrix.of(a.length, (i, j) -> j == k ? b.get(i) : a[i][j]).toArray())
            .map(replaced -> determinant(replaced).divide(whole))
            .toList());
  }
}
