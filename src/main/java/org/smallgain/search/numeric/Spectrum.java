package org.smallgain.search.numeric;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.watched.WatchedDoubleStepQREigen_DDRM;
import org.ejml.dense.row.decomposition.eig.watched.WatchedDoubleStepQREigenvalue_DDRM;
import org.smallgain.exact.Cancellation;

/** Eigenvalues in floating point, by EJML's QR iteration, in a way that a time limit can stop. */
public final class Spectrum {
  private Spectrum() {}

  private static final class Iteration extends WatchedDoubleStepQREigen_DDRM {
    @Override
    public void incrementSteps() {
      Cancellation.check();
      super.incrementSteps();
    }
  }

  /** The largest real part of an eigenvalue: −∞ for an empty matrix, and NaN on failure. */
  public static double abscissa(double[][] matrix) {
    Cancellation.check();
    double largest = Double.NEGATIVE_INFINITY;
    if (matrix.length == 0) {
      return largest;
    }
    Iteration iteration = new Iteration();
    iteration.createR = false;
    if (!Arrays.stream(matrix).allMatch(Vectors::isFinite)
        || !new WatchedDoubleStepQREigenvalue_DDRM(iteration)
            .process(new DMatrixRMaj(hessenberg(matrix)))) {
      return Double.NaN;
    }
    for (int k = 0; k < iteration.getNumberOfEigenvalues(); k++) {
      largest = Math.max(largest, iteration.getEigenvalues()[k].real);
    }
    return largest;
  }

  /** A similar matrix with zeros below its subdiagonal, by Householder's reflections. */
  private static double[][] hessenberg(double[][] matrix) {
    int n = matrix.length;
    double[][] a = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    for (int column = 0; column + 2 < n; column++) {
      Cancellation.check();
      int k = column;
      double[] below = Vectors.of(n, i -> i > k ? a[i][k] : 0);
      double size = Vectors.largest(below);
      if (size > 0) {
        double[] v = Vectors.of(n, i -> below[i] / size);
        v[k + 1] += Math.copySign(Math.sqrt(Vectors.dot(v, v)), v[k + 1]);
        reflect(a, v, k + 1);
      }
    }
    return a;
  }

  /** Applies, on both sides, the reflection along a v that is zero before {@code first}. */
  private static void reflect(double[][] a, double[] v, int first) {
    int n = a.length;
    double scale = -2 / Vectors.dot(v, v);
    double[] mixture = new double[n];
    Panels.accumulate(mixture, v, 0, a, first, n, first - 1, n);
    for (int i = 0; i < n; i++) {
      Panels.addOne(a[i], scale * v[i], mixture, first - 1, n);
      Panels.addOne(a[i], scale * Vectors.dot(a[i], v), v, first, n);
      if (i > first) {
        a[i][first - 1] = 0;
      }
    }
  }
}
