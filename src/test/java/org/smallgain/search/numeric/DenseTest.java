package org.smallgain.search.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sizes lie on both sides of the panel's width, and of the switch to many threads. */
class DenseTest {
  private static void assertSame(double[][] found, RealMatrix expected) {
    assertThat(MatrixUtils.createRealMatrix(found).subtract(expected).getNorm())
        .isLessThan(1e-9 * expected.getNorm());
  }

  private static RealMatrix random(int n, Random random) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(n, n);
    for (int i = 0; i < n; i++) {
      matrix.setRow(i, Vectors.of(n, j -> random.nextGaussian()));
    }
    return matrix;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 32, 33, 70, 205})
  void agreesWithCommonsMath(int n) {
    RealMatrix a = random(n, new Random(n));
    RealMatrix b = random(n, new Random(-n));
    RealMatrix square = a.multiply(a.transpose());
    RealMatrix definite = square.add(MatrixUtils.createRealIdentityMatrix(n));
    double[] right = b.getRow(0);

    assertSame(Dense.multiply(a.getData(), b.getData()), a.multiply(b));
    assertSame(Dense.multiplyToSymmetric(a.getData(), Dense.transpose(a.getData())), square);
    double[][] factor = Dense.cholesky(definite.getData()).orElseThrow();
    assertSame(Dense.invertFactored(factor), MatrixUtils.inverse(definite));
    assertThat(definite.operate(Dense.solveFactored(factor, right)))
        .containsExactly(right, within(1e-8));
    assertThat(a.operate(Dense.solve(a.getData(), right))).containsExactly(right, within(1e-8));
    assertThat(Dense.cholesky(definite.scalarMultiply(-1).getData())).isEmpty();
  }
}
