package org.smallgain.search.goh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.NoDiagonalWeights;
import org.smallgain.search.Draft;
import org.smallgain.search.numeric.Vectors;
import org.smallgain.testing.Fixtures;
import org.smallgain.testing.RandomModels;

class GohSearchTest {
  /** Whether weights were accepted. If not, a witness must have been. */
  private static boolean isDiagonallyStable(LotkaVolterra model) {
    Draft draft = new Draft(model);
    new GohSearch().extend(draft);
    assertThat(draft.proof().links()).isNotEmpty();
    assertThat(draft.proof().links().get(0).step() instanceof NoDiagonalWeights)
        .isEqualTo(!draft.decided());
    return draft.decided();
  }

  private static double[][] random(Random random, int n, double strength) {
    double[][] a = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        a[i][j] = i == j ? 0.05 - 1.5 * random.nextDouble() : strength * random.nextGaussian();
      }
    }
    return a;
  }

  private static LotkaVolterra disguised(double[][] a, Random random) {
    return RandomModels.disguised(
        Fixtures.everyGrowth(Matrix.of(a.length, (i, j) -> Rational.near(a[i][j]))), random);
  }

  @Property(tries = 300, seed = "1")
  void twoSpeciesNeedANegativeDiagonalAndAPositiveDeterminant(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] a = random(random, 2, 1);
    assertThat(isDiagonallyStable(disguised(a, random)))
        .isEqualTo(a[0][0] < 0 && a[1][1] < 0 && a[0][0] * a[1][1] > a[0][1] * a[1][0]);
  }

  /**
   * Cross's criterion: {@code −A} is a P-matrix, and some y makes both {@code (a_13 y + a_31)² − 4
   * a_11 a_33 y} and the same quadratic of the inverse negative.
   */
  @Property(tries = 600, seed = "2")
  void threeSpeciesFollowTheClosedForm(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] a = random(random, 3, 0.8);
    RealMatrix negated = MatrixUtils.createRealMatrix(a).scalarMultiply(-1);
    boolean expected = true;
    for (int subset = 1; subset < 8; subset++) {
      int mask = subset;
      int[] kept = Vectors.where(3, i -> (mask >> i & 1) != 0);
      expected &= new LUDecomposition(negated.getSubMatrix(kept, kept)).getDeterminant() > 0;
    }
    if (expected) {
      double[] own = roots(negated);
      double[] other = roots(MatrixUtils.inverse(negated));
      expected = Math.max(own[0], other[0]) < Math.min(own[1], other[1]);
    }
    assertThat(isDiagonallyStable(disguised(a, random))).isEqualTo(expected);
  }

  private static double[] roots(RealMatrix m) {
    double square = m.getEntry(0, 2) * m.getEntry(0, 2);
    double half = 2 * m.getEntry(0, 0) * m.getEntry(2, 2) - m.getEntry(0, 2) * m.getEntry(2, 0);
    DoubleUnaryOperator root =
        sign ->
            (half + sign * Math.sqrt(half * half - square * Math.pow(m.getEntry(2, 0), 2)))
                / square;
    return new double[] {root.applyAsDouble(-1), root.applyAsDouble(1)};
  }

  @Property(tries = 150, seed = "3")
  void largerMatricesGetTheSameAnswerInAnyUnits(
      @ForAll long seed, @ForAll @IntRange(min = 4, max = 24) int n) {
    Random random = new Random(seed);
    double[][] a = random(random, n, 0.75 / Math.sqrt(n));
    for (int i = 0; i < n; i++) {
      a[i][i] = -1;
    }
    assertThat(isDiagonallyStable(disguised(a, random)))
        .isEqualTo(isDiagonallyStable(disguised(a, random)));
  }

  /** The edge is at {@code k = 24 + 12√2 = 40.97056274847…}. */
  @Example
  void thePapersExampleIsResolvedToNineDigits() {
    assertThat(isDiagonallyStable(Fixtures.model("0 0 0", "-1 1 1; 1 -2 0; 0 -40.9705627 -3")))
        .isTrue();
    assertThat(isDiagonallyStable(Fixtures.model("0 0 0", "-1 1 1; 1 -2 0; 0 -40.9705628 -3")))
        .isFalse();
  }

  @Example
  void aCascadeIsStableHoweverStrongItsLinks() {
    assertThat(isDiagonallyStable(Fixtures.model("1 1 1", "-1 0 0; 1e30 -1 0; -1e30 1e30 -1")))
        .isTrue();
  }

  /** The matrix is nearly skew, where plain pivoting wanders; the answer is planted. */
  @Example
  void aLargeAttractorIsEnclosed() {
    int n = 120;
    Random random = new Random(4);
    double[][] a = new double[n][n];
    for (int i = 0; i < n; i++) {
      a[i][i] = -0.01;
      for (int j = 0; j < i; j++) {
        a[i][j] = random.nextGaussian();
        a[j][i] = -a[i][j];
      }
    }
    double[] x = Vectors.of(n, i -> i % 3 == 0 ? 0 : 0.5 + random.nextDouble());
    Draft draft =
        new Draft(
            Fixtures.model(Vectors.of(n, i -> -Vectors.dot(a[i], x) - (x[i] == 0 ? 1 : 0)), a));
    new GohSearch().extend(draft);
    assertThat(
            draft.facts().equilibrium().orElseThrow().stream()
                .mapToDouble(r -> r.approximate())
                .toArray())
        .containsExactly(x, within(1e-8));
  }
}
