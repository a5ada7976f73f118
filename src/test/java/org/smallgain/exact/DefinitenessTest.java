package org.smallgain.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.testing.Fixtures.matrix;
import static org.smallgain.testing.Fixtures.vector;
import static org.smallgain.testing.Oracles.determinant;
import static org.smallgain.testing.Oracles.integers;
import static org.smallgain.testing.Oracles.submatrix;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefinitenessTest {
  /** {@code G Gᵀ}, singular if G has fewer columns than rows. */
  private static Rational[][] gram(Rational[][] g) {
    return Matrix.of(g.length, (i, j) -> Sums.dot(List.of(g[i]), List.of(g[j]))).toArray();
  }

  private static boolean surely(Rational[][] a) {
    return Definiteness.surelyPositiveDefinite(a.length, (i, j) -> Interval.of(a[i][j]));
  }

  @Test
  void theAnswerIsThatOfThePrincipalMinorsInAnyUnits() {
    Random random = new Random(6);
    for (int trial = 0; trial < 300; trial++) {
      int n = random.nextInt(1, 5);
      Rational[][] a = gram(integers(random, n, random.nextInt(1, 6), 2));
      int k = random.nextInt(n);
      a[k][k] = a[k][k].add(vector("0 0 -1 1e-30 -1e-30").get(random.nextInt(5)));
      int least =
          IntStream.range(1, 1 << n)
              .map(set -> determinant(submatrix(a, set, set)).signum())
              .min()
              .orElseThrow();
      List<Rational> unit =
          Stream.generate(() -> vector("1 1 1 1/3 1e-9 1e160 1e-160").get(random.nextInt(7)))
              .limit(n)
              .toList();
      Rational[][] scaled =
          Matrix.of(n, (i, j) -> a[i][j].multiply(unit.get(i)).multiply(unit.get(j))).toArray();
      assertThat(Definiteness.isPositiveDefinite(scaled)).isEqualTo(least > 0);
      assertThat(Definiteness.isPositiveSemidefinite(scaled)).isEqualTo(least >= 0);
      assertThat(least > 0 || !surely(scaled)).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"2 1; 0 2", "0 1; 1 0", "1 1 1; 1 1 2; 1 2 9"})
  void anUnsymmetricMatrixOrALoneZeroPivotFails(String rows) {
    assertThat(Definiteness.isPositiveDefinite(matrix(rows).toArray())).isFalse();
    assertThat(Definiteness.isPositiveSemidefinite(matrix(rows).toArray())).isFalse();
  }

  @Test
  void aMatrixThatIsNotSquareFails() {
    assertThat(Definiteness.isPositiveDefinite(new Rational[][] {{Rational.ONE, Rational.ONE}}))
        .isFalse();
  }

  @Test
  void floatingPointDecidesBadlyScaledMatrices() {
    assertThat(surely(matrix("1e-200 0.9 0; 0.9 1e200 0.4e100; 0 0.4e100 1").toArray())).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"0.99, 0, true", "1, 0, false", "0.49, 0.49, true", "0.5, 0.5, false", "0, 1, false"})
  void everyMatrixInTheEnclosureMustPass(double off, double on, boolean passes) {
    Interval diagonal = new Interval(1 - on, 1 + on);
    assertThat(
            Definiteness.surelyPositiveDefinite(
                2, (i, j) -> i == j ? diagonal : new Interval(-off, off)))
        .isEqualTo(passes);
  }

  @ParameterizedTest
  @CsvSource({"1 9, false", "9 1, false", "9 9, true"})
  void aRadiusCountsAgainstBothItsRows(String diagonal, boolean passes) {
    Interval off = new Interval(-3, 3);
    List<Rational> d = vector(diagonal);
    assertThat(
            Definiteness.surelyPositiveDefinite(2, (i, j) -> i == j ? Interval.of(d.get(i)) : off))
        .isEqualTo(passes);
  }

  @ParameterizedTest
  @CsvSource({"1.99, false", "2.2, true"})
  void theMarginIsTheOneInTheProof(double multiple, boolean passes) {
    int n = 50;
    double least = multiple * (n + 2) * 0x1p-53 * n;
    Definiteness.Enclosure nearlySingular =
        (i, j) -> Interval.of(i == j ? 1 : i == 1 ? 1 - least : 0);
    assertThat(Definiteness.surelyPositiveDefinite(n, nearlySingular)).isEqualTo(passes);
  }
}
