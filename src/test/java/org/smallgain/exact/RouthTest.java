package org.smallgain.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.testing.Fixtures.matrix;
import static org.smallgain.testing.Oracles.integers;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouthTest {
  @Test
  void theAnswerIsThatOfTheEigenvalues() {
    Random random = new Random(7);
    int stable = 0;
    for (int trial = 0; trial < 200; trial++) {
      int n = random.nextInt(1, 9);
      Rational[][] a = integers(random, n, n, 4);
      DMatrixRMaj rounded = new DMatrixRMaj(n, n);
      IntStream.range(0, n * n).forEach(k -> rounded.set(k, a[k / n][k % n].doubleValue()));
      var eigenvalues = DecompositionFactory_DDRM.eig(n, false);
      assertThat(eigenvalues.decompose(rounded)).isTrue();
      double abscissa =
          IntStream.range(0, n)
              .mapToDouble(k -> eigenvalues.getEigenvalue(k).real)
              .max()
              .orElseThrow();
      boolean past = random.nextBoolean();
      Rational shift = Rational.of(Math.round(300 * abscissa) + (past ? 2 : -2), 300);
      IntStream.range(0, n).forEach(i -> a[i][i] = a[i][i].subtract(shift));
      assertThat(Routh.isHurwitz(a)).as(Arrays.deepToString(a)).isEqualTo(past);
      stable += past ? 1 : 0;
    }
    assertThat(stable).isBetween(50, 150);
  }

  @ParameterizedTest
  @CsvSource({
    "0, false",
    "-1e-400, true",
    "0 1; -1 0, false",
    "-1 1; 1 -1, false",
    // A cycle of three with gain 8 has a pair on the axis.
    "-1 0 -8; 1 -1 0; 0 1 -1, false",
    "-1 0 -7.99999999999999999999999; 1 -1 0; 0 1 -1, true",
    // A cycle of four loses stability at gain 4.
    "-1 0 0 -4; 1 -1 0 0; 0 1 -1 0; 0 0 1 -1, false",
    "-1 0 0 -3.99999999999999999999999; 1 -1 0 0; 0 1 -1 0; 0 0 1 -1, true"
  })
  void anEigenvalueOnTheAxisIsNotStable(String rows, boolean stable) {
    assertThat(Routh.isHurwitz(matrix(rows).toArray())).isEqualTo(stable);
  }
}
