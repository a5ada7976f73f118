package org.smallgain.search.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.search.numeric.Dense;
import org.smallgain.search.numeric.MatrixGame;
import org.smallgain.search.numeric.Vectors;

/**
 * A linear program that spares most hopeless semidefinite ones. At any other rest point e, V' is
 * {@code −Σ c_i z*_i G_i(e)} whatever P is, so some positive weights on the shares present at the
 * equilibrium must make that negative at all of them.
 */
final class Boundary {
  private static final double ABSENT = 1e-9;

  private Boundary() {}

  /** Whether there are such weights, for the shares' matrix B and the rising present shares. */
  static boolean repels(double[][] b, int[] present) {
    List<double[]> rows = new ArrayList<>();
    for (int mask = 1; mask < 1 << b.length; mask++) {
      int members = mask;
      int[] face = IntStream.range(0, b.length).filter(i -> (members >> i & 1) == 1).toArray();
      if (!Arrays.equals(face, present)) {
        growthAtRest(b, face)
            .ifPresent(g -> rows.add(Vectors.of(present.length, k -> g[present[k]])));
      }
    }
    return MatrixGame.winning(rows, present.length).isPresent();
  }

  /** G at the rest point inside a face, if there is just one. */
  private static Optional<double[]> growthAtRest(double[][] b, int[] face) {
    // The unknowns are the face's shares, which sum to 1, and then their common fitness.
    int size = face.length;
    double[][] system = new double[size + 1][];
    for (int k = 0; k < size; k++) {
      double[] row = b[face[k]];
      system[k] = Vectors.of(size + 1, j -> j < size ? row[face[j]] : -1);
    }
    system[size] = Vectors.of(size + 1, j -> j < size ? 1 : 0);
    double[] solution = Dense.solve(system, Vectors.of(size + 1, k -> k < size ? 0 : 1));
    if (!Arrays.stream(solution, 0, size).allMatch(share -> share > ABSENT && share < 2)) {
      return Optional.empty();
    }
    double[] z = new double[b.length];
    IntStream.range(0, size).forEach(k -> z[face[k]] = solution[k]);
    double[] growth = Vectors.of(b.length, i -> Vectors.dot(b[i], z) - solution[size]);
    Arrays.stream(face).forEach(i -> growth[i] = 0);
    return Optional.of(growth);
  }
}
