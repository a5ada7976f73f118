package org.smallgain.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.testing.Fixtures.matrix;
import static org.smallgain.testing.Oracles.cramer;
import static org.smallgain.testing.Oracles.determinant;
import static org.smallgain.testing.Oracles.integers;
import static org.smallgain.testing.Oracles.submatrix;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearSystemTest {
  /** The size of the largest minor that is not zero. */
  private static int rank(Rational[][] a, int columns) {
    int rank = 0;
    for (int rows = 1; rows < 1 << a.length; rows++) {
      for (int chosen = 1; chosen < 1 << columns; chosen++) {
        int size = Integer.bitCount(rows);
        if (size > rank
            && size == Integer.bitCount(chosen)
            && !determinant(submatrix(a, rows, chosen)).isZero()) {
          rank = size;
        }
      }
    }
    return rank;
  }

  @Test
  void theSolutionsAreThoseThatTheRanksPredict() {
    Random random = new Random(5);
    for (int trial = 0; trial < 300; trial++) {
      int n = random.nextInt(5);
      Rational[][] both = integers(random, random.nextInt(1, 5), n + 1, 1 + trial % 2);
      for (Rational[] row : both) {
        Arrays.setAll(row, j -> row[j].divide(Rational.of(j + 1)));
      }
      Rational[][] a = submatrix(both, ~0, (1 << n) - 1);
      List<Rational> b = Arrays.stream(both).map(row -> row[n]).toList();
      int rank = rank(a, n);
      Optional<LinearSystem.Solutions> found = LinearSystem.solve(a, b, n);
      assertThat(found.isPresent()).isEqualTo(rank == rank(both, n + 1));
      if (found.isPresent()) {
        Rational[][] directions =
            found.get().directions().stream()
                .map(d -> d.toArray(Rational[]::new))
                .toArray(Rational[][]::new);
        assertThat(directions.length).isEqualTo(n - rank).isEqualTo(rank(directions, n));
        for (int i = 0; i < a.length; i++) {
          assertThat(Sums.dot(List.of(a[i]), found.get().point())).isEqualTo(b.get(i));
          for (Rational[] direction : directions) {
            assertThat(Sums.dot(List.of(a[i]), List.of(direction))).isEqualTo(Rational.ZERO);
          }
        }
      }
      if (a.length == n) {
        assertThat(LinearSystem.solveUniquely(a, b)).isEqualTo(cramer(a, b));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1 2; 3 4, 8",
    // 10^308 has 1024 bits, and 10^-308 as many in its denominator.
    "1e308 1; 1 1, 40",
    "1e308 1; 1 1e-308, 136"
  })
  void workGrowsWithTheLengthOfTheNumbers(String rows, double work) {
    assertThat(Integers.work(matrix(rows).toArray())).isEqualTo(work);
  }
}
