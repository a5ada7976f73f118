package org.smallgain.search.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against Commons Math, at sizes on each side of a panel, a block and the use of threads. */
class KernelsTest {
  private static RealMatrix gaussian(int n) {
    Random random = new Random(n);
    double[][] a = new double[n][];
    Arrays.setAll(a, i -> Vectors.of(n, j -> random.nextGaussian()));
    return MatrixUtils.createRealMatrix(a);
  }

  private static void assertClose(double[][] actual, RealMatrix expected) {
    assertThat(MatrixUtils.createRealMatrix(actual).subtract(expected).getNorm()).isLessThan(1e-8);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 32, 33, 65, 203})
  void productsInversesAndSolutions(int n) {
    RealMatrix a = gaussian(n);
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(n);
    RealMatrix gram = a.multiply(a.transpose());
    assertClose(Dense.multiply(a.getData(), a.getData()), a.multiply(a));
    assertClose(Dense.multiplyToSymmetric(a.getData(), a.transpose().getData()), gram);

    double[][] factor = Dense.cholesky(gram.add(identity).getData()).orElseThrow();
    assertClose(
        Dense.multiply(Dense.invertFactored(factor), gram.add(identity).getData()), identity);
    double[] x = Vectors.of(n, i -> i % 3 - 1.5);
    assertThat(Dense.solveFactored(factor, gram.add(identity).operate(x)))
        .containsExactly(x, within(1e-8));
    assertThat(Dense.solve(a.getData(), a.operate(x))).containsExactly(x, within(1e-8));

    gram.setEntry(n - 1, n - 1, 0);
    assertThat(Dense.cholesky(gram.getData())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 9, 40})
  void theAbscissa(int n) {
    RealMatrix a = gaussian(n);
    double expected =
        Arrays.stream(new EigenDecomposition(a).getRealEigenvalues()).max().orElseThrow();
    assertThat(Spectrum.abscissa(a.getData())).isCloseTo(expected, within(1e-9));
  }
}
