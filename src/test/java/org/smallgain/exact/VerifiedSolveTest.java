package org.smallgain.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.testing.Fixtures.matrix;
import static org.smallgain.testing.Fixtures.vector;
import static org.smallgain.testing.Oracles.cramer;
import static org.smallgain.testing.Oracles.encloses;
import static org.smallgain.testing.Oracles.integers;
import static org.smallgain.testing.Oracles.wild;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every way to enclose the solution of a linear system, against Cramer's rule. */
class VerifiedSolveTest {
  private static Interval[] enclosed(List<Rational> values) {
    return values.stream().map(Interval::of).toArray(Interval[]::new);
  }

  private static Interval[] byElimination(Matrix a, List<Rational> b) {
    int n = a.size();
    Interval[][] rows = new Interval[n][n + 1];
    IntStream.range(0, n)
        .forEach(i -> Arrays.setAll(rows[i], j -> Interval.of(j < n ? a.get(i, j) : b.get(i))));
    return IntervalElimination.solve(rows, 1)[0];
  }

  private static boolean isFinite(Interval[] x) {
    return Arrays.stream(x).allMatch(Interval::isFinite);
  }

  private static void assertSound(Interval[] x, Optional<List<Rational>> truth) {
    assertThat(truth.isPresent() || !isFinite(x)).isTrue();
    truth.ifPresent(
        exact ->
            assertThat(IntStream.range(0, x.length)).allMatch(i -> encloses(x[i], exact.get(i))));
  }

  @Test
  void smallSystemsAreSolvedTightlyUnlessSingular() {
    Random random = new Random(8);
    for (int trial = 0; trial < 300; trial++) {
      int n = random.nextInt(1, 6);
      Rational[][] a = integers(random, n, n, 1 + trial % 2);
      List<Rational> b = List.of(integers(random, 1, n, trial % 3)[0]);
      Matrix sparse = Matrix.of(n, (i, j) -> a[i][j]);
      Optional<List<Rational>> truth = cramer(a, b);
      for (Interval[] x :
          List.of(VerifiedSolve.enclose(sparse, enclosed(b)), byElimination(sparse, b))) {
        assertSound(x, truth);
        assertThat(truth.isEmpty() || Arrays.stream(x).allMatch(v -> v.radius() < 1e-9)).isTrue();
      }
    }
  }

  @Test
  void extremeNumbersNeverGiveAFalseEnclosure() {
    Random random = new Random(9);
    for (int trial = 0; trial < 100; trial++) {
      int n = random.nextInt(1, 4);
      Matrix a = Matrix.of(n, (i, j) -> wild(random));
      List<Rational> b = Stream.generate(() -> wild(random)).limit(n).toList();
      List<Rational> d = Stream.generate(() -> wild(random).abs()).limit(n).toList();
      Optional<List<Rational>> truth = cramer(a.toArray(), b);
      assertSound(VerifiedSolve.enclose(a, enclosed(b)), truth);
      assertSound(VerifiedSolve.byDominance(a, enclosed(b), d), truth);
      assertSound(byElimination(a, b), truth);
    }
  }

  @Test
  void nearlySingularSystemsAreEnclosedOrGivenUp() {
    for (int digits = 10; digits < 19; digits++) {
      Matrix a = matrix("0.1 0.2 0.3; 0.4 0.5 0.6; 0.7 0.8 0.9" + "0".repeat(digits - 2) + "1");
      List<Rational> b = vector("1 0 0");
      Interval[] x = VerifiedSolve.enclose(a, enclosed(b));
      assertSound(x, cramer(a.toArray(), b));
      assertThat(digits > 12 || isFinite(x)).isTrue();
    }
  }

  @Test
  void theUnitsOfTheUnknownsDoNotMatter() {
    Interval[] x =
        VerifiedSolve.enclose(
            matrix("2e-30 1 1e30; 1e-30 2 1e30; 1e-30 1 2e30"), enclosed(vector("4 4 4")));
    assertSound(x, Optional.of(vector("1e30 1 1e-30")));
    assertThat(x).allMatch(value -> value.radius() < 1e-12 * value.mid());
  }

  @Test
  void theInverseAllowsForAllTheRoundingThatTheProofCounts() {
    int n = 60;
    Matrix loop =
        Matrix.of(n, (i, j) -> Rational.parse(i == j ? "1" : j == (i + 1) % n ? "1e-30" : "0"));
    Interval[] x = VerifiedSolve.enclose(loop, enclosed(Collections.nCopies(n, Rational.ONE)));
    assertThat(x[0].radius()).isBetween((n + 1) * 0x1p-52, (n + 20) * 0x1p-52);
  }

  @Test
  void pastTheDenseLimitOnlyAForestIsSolved() {
    int n = VerifiedSolve.LARGEST_DENSE + 1;
    Interval[] b = enclosed(Collections.nCopies(n, Rational.ONE));
    List<Matrix.Row> rows = new ArrayList<>();
    IntStream.range(1, n)
        .forEach(i -> rows.add(Matrix.Row.of(new int[] {i - 1, i}, vector("2 1"))));
    rows.add(Matrix.Row.of(new int[] {n - 1}, vector("3")));
    assertSound(
        VerifiedSolve.enclose(Matrix.ofRows(rows), b),
        Optional.of(Collections.nCopies(n, Rational.of(1, 3))));
    assertThat(isFinite(VerifiedSolve.enclose(Matrix.ofRows(rows), b))).isTrue();
    rows.set(n - 1, Matrix.Row.of(new int[] {0, n - 1}, vector("1 2")));
    assertThat(VerifiedSolve.enclose(Matrix.ofRows(rows), b)).containsOnly(Interval.WHOLE);
  }

  @ParameterizedTest
  @CsvSource({
    // The bound is reached where the signs line up.
    "-2 1; 1 -2, 1 1, 1",
    "-1 3; 0 -1, 4 1, 4",
    "-1 3; 0 -1, 3 1, Infinity",
    "-1 -1; 1 -1, 1 1, Infinity",
    "-1 5; 0 -1, 1 -1, Infinity",
    "0 1; 1 0, -1 -1, Infinity",
    "-1 0; 0 -1, 1 0, Infinity"
  })
  void dominanceMustBeStrictWithPositiveScales(String rows, String d, double bound) {
    Interval[] x = VerifiedSolve.byDominance(matrix(rows), enclosed(vector("1 1")), vector(d));
    assertThat(x[0].hi()).isBetween(bound, bound + 1e-12);
    assertThat(x[0].lo()).isEqualTo(-x[0].hi());
  }

  @Test
  void aStarIsSolvedWhereverItsHubIs() {
    List<Rational> b = vector("1 2 3");
    for (int k = 0; k < b.size(); k++) {
      int hub = k;
      Matrix star =
          Matrix.of(3, (i, j) -> Rational.of(i == j ? -4 : i == hub ? 1 : j == hub ? 2 : 0));
      Interval[] x = VerifiedSolve.enclose(star, enclosed(b));
      assertSound(x, cramer(star.toArray(), b));
      assertThat(isFinite(x)).isTrue();
    }
  }
}
