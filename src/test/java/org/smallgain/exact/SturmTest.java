package org.smallgain.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.testing.Fixtures.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SturmTest {
  @Test
  void itCountsTheDistinctRootsThatAPolynomialWasBuiltFrom() {
    Random random = new Random(3);
    for (int k = 0; k < 200; k++) {
      int[] roots = random.ints(random.nextInt(7), -3, 5).toArray();
      List<Rational> coefficients = new ArrayList<>(vector(k % 2 == 0 ? "-2/3 0 -1" : "5"));
      for (int root : roots) {
        coefficients.add(Rational.ZERO);
        for (int j = coefficients.size() - 1; j > 0; j--) {
          Rational shifted = coefficients.get(j - 1).multiply(Rational.of(root));
          coefficients.set(j, coefficients.get(j).subtract(shifted));
        }
      }
      int lower = random.nextInt(6) - 4;
      int upper = lower + 1 + random.nextInt(7);
      Sturm sturm = Sturm.of(coefficients).orElseThrow();
      assertThat((long) sturm.rootsBetween(Rational.of(lower), Rational.of(upper)))
          .isEqualTo(Arrays.stream(roots).distinct().filter(r -> lower < r && r < upper).count());
      assertThat(Arrays.stream(roots)).allMatch(r -> r < sturm.rootBound().doubleValue());
    }
  }

  @Test
  void itDeclinesWhatWouldTakeTooLong() {
    assertThat(Sturm.of(Collections.nCopies(200, Rational.ONE))).isEmpty();
    // Each is short, but their common denominator is not.
    List<Rational> fractions =
        LongStream.range(0, 31).mapToObj(k -> Rational.of(1, 1_000_000 + k)).toList();
    assertThat(Sturm.of(fractions)).isEmpty();
  }
}
