package org.smallgain.search.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

class MetzlerMatrixTest {
  /** Each row's entries off the diagonal sum to {@code gain} times the diagonal's size, or to 0. */
  private static double[][] metzler(Random random, int n, double density, double gain) {
    double[][] m = new double[n][n];
    for (int i = 0; i < n; i++) {
      double sum = 0;
      for (int j = 0; j < n; j++) {
        m[i][j] = j != i && random.nextDouble() < density ? random.nextDouble() : 0;
        sum += m[i][j];
      }
      m[i][i] = sum == 0 ? -1 : -sum / gain;
    }
    return m;
  }

  @Property(tries = 200, seed = "1")
  void theQuasiCharacteristicIsTheOneSaturatedSupport(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int n) {
    Random random = new Random(seed);
    double[][] m = metzler(random, n, random.nextDouble(), 0.95);
    double[] b = Vectors.of(n, i -> random.nextGaussian());
    List<double[]> saturated = new ArrayList<>();
    for (int subset = 0; subset < 1 << n; subset++) {
      int mask = subset;
      int[] support = Vectors.where(n, i -> (mask >> i & 1) != 0);
      double[] x = Vectors.spread(solve(m, b, support), support, n);
      if (Vectors.support(x).length == support.length
          && Vectors.where(n, i -> b[i] + Vectors.dot(m[i], x) > 1e-10).length == 0) {
        saturated.add(x);
      }
    }
    assertThat(saturated).hasSize(1);
    assertThat(MetzlerMatrix.cooperative(SparseMatrix.of(m)).quasiCharacteristic(b).orElseThrow())
        .containsExactly(saturated.get(0), within(1e-8));
  }

  private static double[] solve(double[][] m, double[] b, int[] support) {
    return support.length == 0
        ? new double[0]
        : new LUDecomposition(MatrixUtils.createRealMatrix(m).getSubMatrix(support, support))
            .getSolver()
            .solve(new ArrayRealVector(Vectors.pick(b, support)).mapMultiply(-1))
            .toArray();
  }

  @Property(tries = 10, seed = "2")
  void aLargeComponentMeetsTheComplementarityCondition(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] m = metzler(random, 200, 0.02, 0.9);
    double[] b = Vectors.of(200, i -> random.nextGaussian() - 0.5);
    double[] x = MetzlerMatrix.cooperative(SparseMatrix.of(m)).quasiCharacteristic(b).orElseThrow();
    assertThat(Vectors.of(200, i -> Math.min(x[i], -b[i] - Vectors.dot(m[i], x))))
        .containsExactly(new double[200], within(1e-9));
  }

  @Property(tries = 40, seed = "3")
  void aWitnessIsFoundJustWhenTheGainIsBelowOne(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 90) int n, @ForAll boolean below) {
    double[][] m = metzler(new Random(seed), n, 1, below ? 0.999 : 1.001);
    assertThat(MetzlerMatrix.cooperative(SparseMatrix.of(m)).hurwitzWitness().isPresent())
        .isEqualTo(below);
  }
}
