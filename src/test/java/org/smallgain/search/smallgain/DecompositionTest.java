package org.smallgain.search.smallgain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallgain.testing.Fixtures.matrix;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.search.numeric.Vectors;
import org.smallgain.search.smallgain.MetzlerSplit.Entry;
import org.smallgain.search.smallgain.PiecewiseLinear.Piece;
import org.smallgain.testing.Fixtures;

class DecompositionTest {
  private static Decomposition of(LotkaVolterra model) {
    return Decomposition.of(model, MetzlerSplit.find(model.interactions()));
  }

  /** The paper's (26), with its second piece starting where the first ends. */
  @Property(tries = 30, seed = "1")
  void thePapersMapHasSlopeMinusKOverThree(@ForAll @IntRange(min = 1, max = 60) int k) {
    ScalarMap map =
        of(Fixtures.model("-1 1 " + (k + 3), "-1 1 1; 1 -2 0; 0 " + -k + " -3"))
            .scalarMap()
            .orElseThrow();
    assertThat(map.map().pieces())
        .containsExactly(
            new Piece(Rational.ZERO, Rational.of(3L + k, 3), Rational.of(-k, 3)),
            new Piece(Rational.of(2L * k + 3, 2L * k), Rational.of(1, 2), Rational.ZERO));
    assertThat(map.fixedPoint()).isEqualTo(Rational.ONE);
    assertThat(map.contraction()).isEqualTo(Rational.of(k, 3));
  }

  /** The orbit in floating point knows nothing of ranks or pieces. */
  @Property(tries = 40, seed = "2")
  void theScalarMapTakesTheOrbitsPressureFromBoundToBound(@ForAll long seed) {
    Random random = new Random(seed);
    double[] gains = Vectors.of(5, i -> 1 + random.nextInt(3));
    double[] weights = Vectors.of(5, i -> 1 + random.nextInt(3));
    double[][] a = new double[5][5];
    for (int i = 0; i < 5; i++) {
      for (int j = 0; j < 5; j++) {
        double coupling = gains[i] * weights[j] * (i < 2 ? 1 : -1);
        a[i][j] = i == j ? -5 : (i < 2) == (j < 2) ? random.nextInt(3) : coupling;
      }
    }
    Decomposition parts =
        of(Fixtures.model(Vectors.of(5, i -> random.nextInt(9) - (i < 2 ? 6 : 1)), a));
    ScalarMap map = parts.scalarMap().orElseThrow();
    double[] gamma = map.pressure().stream().mapToDouble(Rational::doubleValue).toArray();
    Decomposition.Bounds first = parts.orbit().get(0);
    Rational upper = map.map().at(Rational.ZERO);
    assertThat(Vectors.dot(gamma, first.upper())).isCloseTo(upper.doubleValue(), within(1e-8));
    assertThat(Vectors.dot(gamma, first.lower()))
        .isCloseTo(map.map().at(upper).doubleValue(), within(1e-8));
    assertThat(map.map().at(map.fixedPoint())).isEqualTo(map.fixedPoint());
  }

  @Property(tries = 300, seed = "3")
  void aSplitIsFoundJustWhenSomeChoiceOfPredatorsFits(@ForAll long seed) {
    Random random = new Random(seed);
    Matrix a =
        Matrix.of(4, (i, j) -> Rational.of(random.nextInt(3) > 0 ? 0 : 2L * random.nextInt(2) - 1));
    MetzlerSplit found = MetzlerSplit.find(a);
    assertThat(found.fits())
        .isEqualTo(
            IntStream.range(0, 16)
                .anyMatch(
                    mask ->
                        MetzlerSplit.given(a, Vectors.where(4, i -> (mask >> i & 1) != 0)).fits()));
    assertThat(MetzlerSplit.given(a, found.predators()).fits()).isEqualTo(found.fits());
  }

  @Example
  void theConflictIsAChainOfEntries() {
    assertThat(MetzlerSplit.find(matrix("-1 1 0; 0 -1 1; 0 0 -1")).fits()).isTrue();
    assertThat(MetzlerSplit.find(matrix("-1 1 -1; 0 -1 1; 0 0 -1")).conflicts())
        .containsExactly(new Entry(0, 2), new Entry(0, 1), new Entry(1, 2), new Entry(0, 2));
  }

  @Example
  void anExactlySingularMatrixIsNotHurwitz() {
    assertThat(HurwitzWitness.of(matrix("-0.1 0.3; 0.7 -2.1")).orElseThrow().hurwitz()).isFalse();
    assertThat(
            HurwitzWitness.of(matrix("-0.1 0.3; 0.7 -2.10000000000000000001"))
                .orElseThrow()
                .hurwitz())
        .isTrue();
  }
}
