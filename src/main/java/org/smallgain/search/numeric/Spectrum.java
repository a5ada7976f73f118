package org.smallgain.search.numeric;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.smallgain.exact.Cancellation;

/** Eigenvalues in floating point. */
public final class Spectrum {
  private Spectrum() {}

  /** The largest real part of an eigenvalue: −∞ for an empty matrix, and NaN on failure. */
  public static double abscissa(double[][] matrix) {
    Cancellation.check();
    double largest = Double.NEGATIVE_INFINITY;
    if (matrix.length == 0) {
      return largest;
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(matrix.length, false, false);
    if (!Arrays.stream(matrix).allMatch(Vectors::isFinite)
        || !eigen.decompose(new DMatrixRMaj(matrix))) {
      return Double.NaN;
    }
    for (int k = 0; k < eigen.getNumberOfEigenvalues(); k++) {
      largest = Math.max(largest, eigen.getEigenvalue(k).real);
    }
    return largest;
  }
}
