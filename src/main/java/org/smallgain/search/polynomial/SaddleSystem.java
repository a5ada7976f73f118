package org.smallgain.search.polynomial;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.smallgain.exact.Cancellation;

/** The equations {@code M y + B v = g} and {@code Bᵀ y = h}, for a positive definite M. */
record SaddleSystem(Cholesky outer, List<Column> free, Cholesky inner) {
  /** Close to the optimum both matrices are nearly singular; this much keeps them definite. */
  private static final double LIFT = 1e-14;

  /** Factors the system, given M, which it spoils, and the columns of B. */
  static Optional<SaddleSystem> of(DMatrixRMaj m, List<Column> free) {
    return lifted(m)
        .flatMap(
            outer -> lifted(reduced(outer, free)).map(in -> new SaddleSystem(outer, free, in)));
  }

  private static Optional<Cholesky> lifted(DMatrixRMaj matrix) {
    for (int i = 0; i < matrix.numRows; i++) {
      matrix.set(i, i, matrix.get(i, i) * (1 + LIFT));
    }
    return Cholesky.of(matrix);
  }

  /** Bᵀ M⁻¹ B. */
  private static DMatrixRMaj reduced(Cholesky outer, List<Column> free) {
    double[][] halves = new double[free.size()][];
    for (int j = 0; j < halves.length; j++) {
      Cancellation.check();
      double[] column = new double[outer.lower().numRows];
      free.get(j).addTo(column, 1);
      halves[j] = outer.forward(column);
    }
    DMatrixRMaj half = new DMatrixRMaj(halves);
    return CommonOps_DDRM.multTransB(half, half, null);
  }

  record Answer(double[] y, double[] v) {}

  Answer solve(double[] g, double[] h) {
    double[] first = outer.solve(g);
    double[] excess = new double[h.length];
    Arrays.setAll(excess, j -> free.get(j).dot(first) - h[j]);
    double[] v = inner.solve(excess);
    double[] rest = g.clone();
    for (int j = 0; j < v.length; j++) {
      free.get(j).addTo(rest, -v[j]);
    }
    return new Answer(outer.solve(rest), v);
  }
}
