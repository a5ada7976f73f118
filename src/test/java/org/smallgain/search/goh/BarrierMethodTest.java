package org.smallgain.search.goh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallgain.search.numeric.Vectors;

class BarrierMethodTest {
  private static final int N = 100;

  /** {@code K − S − margin diag S} with S of half rank, scaled so that equal weights do not do. */
  private static double[][] narrow(Random random, double margin) {
    double[][] g = new double[N][];
    Arrays.setAll(g, i -> Vectors.of(N / 2, j -> random.nextGaussian()));
    double[] size = Vectors.of(N, i -> Math.exp(random.nextGaussian()));
    double[] tilt = Vectors.of(N, i -> Math.exp(0.1 * random.nextGaussian()));
    double[][] a = new double[N][N];
    for (int i = 0; i < N; i++) {
      a[i][i] = -1;
      for (int j = 0; j < i; j++) {
        double unit = Math.sqrt(Vectors.dot(g[i], g[i]) * Vectors.dot(g[j], g[j])) * (1 + margin);
        double skew = random.nextGaussian() * Math.sqrt(N) / size[i] / size[j];
        a[i][j] = (skew - Vectors.dot(g[i], g[j])) / unit * tilt[i] / tilt[j];
        a[j][i] = (-skew - Vectors.dot(g[i], g[j])) / unit * tilt[j] / tilt[i];
      }
    }
    return a;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, -0.01})
  void theStepsDoNotJamNearTheEdge(double margin) {
    Random random = new Random(1);
    for (int k = 0; k < 20; k++) {
      BarrierMethod method = new BarrierMethod(narrow(random, margin));
      assertThat(method.run())
          .isInstanceOf(margin > 0 ? WeightSolver.Weights.class : WeightSolver.Witness.class);
      assertThat(method.steps()).isLessThan(30);
    }
  }
}
