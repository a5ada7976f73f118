package org.smallgain.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.smallgain.testing.Fixtures.matrix;
import static org.smallgain.testing.Fixtures.vector;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Matrices and their patterns. */
class MatrixTest {
  private static final Matrix A = matrix("1 0 2; 0 0 3; 4 5 6");

  @Test
  void onlyNonZeroEntriesAreKept() {
    assertThat(A.count()).isEqualTo(6);
    assertThat(A).hasToString("[[1, 0, 2], [0, 0, 3], [4, 5, 6]]");
    assertThat(A.transpose()).isEqualTo(matrix("1 0 4; 0 0 5; 2 3 6"));
    assertThat(A.principal(new int[] {0, 2})).isEqualTo(matrix("1 2; 4 6"));
    assertThat(A.principal(new int[] {1}).count()).isZero();
    assertThat(A.map((i, j, value) -> value.multiply(Rational.of(i - j))))
        .isEqualTo(matrix("0 0 -4; 0 0 -3; 8 5 0"));
  }

  @Test
  void equalityLooksAtPlacesAndValues() {
    assertThat(matrix("1 0; 0 0.5"))
        .isEqualTo(matrix("1 0; 0 1/2"))
        .hasSameHashCodeAs(matrix("1 0; 0 1/2"))
        .isNotEqualTo(matrix("0 1; 0 0.5"))
        .isNotEqualTo(matrix("1 0; 0 2"));
  }

  @Test
  void malformedRowsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> matrix("1 2 3; 4 5 6"));
    assertThrows(IllegalArgumentException.class, () -> Matrix.Row.of(new int[] {0}, vector("1 2")));
    assertThrows(IllegalArgumentException.class, () -> Matrix.Row.of(new int[] {-1}, vector("1")));
    assertThrows(
        IllegalArgumentException.class, () -> Matrix.Row.of(new int[] {1, 1}, vector("1 2")));
    assertThrows(IllegalArgumentException.class, () -> A.principal(new int[] {0, 1, 1}));
  }

  @ParameterizedTest
  @CsvSource({
    "1 1 0; 1 1 1; 0 1 1, 3",
    "0 1 0; 0 0 0; 0 1 0, 3",
    "1 0 0; 0 0 0; 0 0 1, 3",
    "0 1 0; 0 0 1; 1 0 0, 0",
    "0 1 1; 0 0 1; 0 0 0, 0",
    "1 1 1 1; 1 1 1 1; 1 1 1 1; 1 1 1 1, 0",
    "0 1 0 0 0; 1 0 0 0 0; 0 1 0 1 1; 0 0 1 0 1; 0 0 1 0 0, 2"
  })
  void pruningStopsAtLoops(String rows, int pruned) {
    Matrix a = matrix(rows);
    Forest forest = Forest.pruned(a);
    assertThat(forest.leavesFirst()).hasSize(pruned).doesNotHaveDuplicates();
    assertThat(Forest.of(a).isPresent()).isEqualTo(pruned == a.size());
    BitSet gone = new BitSet();
    for (int i : forest.leavesFirst()) {
      gone.set(i);
      int[] left =
          IntStream.range(0, a.size())
              .filter(j -> !gone.get(j) && !(a.get(i, j).isZero() && a.get(j, i).isZero()))
              .toArray();
      assertThat(left.length == 0 ? new int[] {-1} : left).containsExactly(forest.parent()[i]);
    }
  }

  @Test
  void compressedRowsGiveAForestOnlyWithoutLoops() {
    assertThat(Forest.of(new int[] {0, 1, 2, 2}, new int[] {1, 2})).isPresent();
    assertThat(Forest.of(new int[] {0, 1, 2, 3}, new int[] {1, 2, 0})).isEmpty();
  }

  @Test
  void aRowIsAppliedExactlyOrInIntervals() {
    Matrix.Row row = A.row(0);
    List<Rational> x = vector("0.1 9 0.3");
    Rational constant = Rational.parse("-0.7");
    assertThat(row.affine(constant, x)).isEqualTo(Rational.ZERO);
    assertThat(row.signOfAffine(Rational.parse("-0.70000000000000000001"), x)).isNegative();
    assertThat(
            List.of(
                row.encloseAffine(constant, x),
                row.affine(
                    Interval.of(constant), x.stream().map(Interval::of).toArray(Interval[]::new))))
        .allMatch(sum -> sum.contains(0) && sum.radius() < 1e-14);
  }
}
