package org.smallgain.search.polynomial;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** The factor L of a positive definite matrix L Lᵀ. */
record Cholesky(DMatrixRMaj lower) {
  /** Empty if the matrix is not positive definite to working precision. */
  static Optional<Cholesky> of(DMatrixRMaj matrix) {
    var decomposition = new CholeskyDecompositionInner_DDRM(true);
    DMatrixRMaj factor = matrix.copy();
    return decomposition.decompose(factor) && Double.isFinite(CommonOps_DDRM.trace(factor))
        ? Optional.of(new Cholesky(factor))
        : Optional.empty();
  }

  /** (L Lᵀ)⁻¹. */
  DMatrixRMaj inverse() {
    DMatrixRMaj half = lower.copy();
    TriangularSolver_DDRM.invertLower(half.data, half.numRows);
    return CommonOps_DDRM.multTransA(half, half, null);
  }
}
