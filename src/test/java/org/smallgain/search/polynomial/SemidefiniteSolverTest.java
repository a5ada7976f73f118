package org.smallgain.search.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.smallgain.search.polynomial.SemidefiniteSolver.Solution;

class SemidefiniteSolverTest {
  /** Asks for a definite Gram matrix, on 1, x and x², of a multiple of {@code 1 + a x² + x⁴}. */
  private static Optional<Solution> gramMatrix(double a) {
    List<Column> powers =
        IntStream.range(0, 5).mapToObj(k -> new Column(new int[] {k}, new double[] {1})).toList();
    Block gram = new Block(new int[][] {{0, 1, 2}, {1, 2, 3}, {2, 3, 4}}, powers);
    Column quartic = new Column(new int[] {0, 2, 4}, new double[] {-1, -a, -1});
    return SemidefiniteSolver.solve(5, List.of(gram), List.of(quartic));
  }

  @Test
  void findsOneForAQuarticThatIsOnlyJustPositive() {
    Solution solution = gramMatrix(-1.999999).orElseThrow();
    DMatrixRMaj x = solution.matrices().get(0);
    double multiple = solution.free().get(0);
    assertThat(Cholesky.of(x)).isPresent();
    assertThat(x.get(0, 0)).isCloseTo(multiple, within(1e-12));
    assertThat(x.get(2, 2)).isCloseTo(multiple, within(1e-12));
    assertThat(x.get(1, 1) + 2 * x.get(0, 2)).isCloseTo(-1.999999 * multiple, within(1e-12));
  }

  @Test
  void findsNoneForAQuarticWithARealRoot() {
    assertThat(gramMatrix(-2)).isEmpty();
    assertThat(gramMatrix(-2.000001)).isEmpty();
  }
}
