package org.smallgain.benchmark;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_MT_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_MT_DDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.smallgain.search.numeric.Dense;

/** The kernels of {@link Dense} beside EJML's, threaded where EJML has such a version. */
@State(Scope.Benchmark)
public class KernelBenchmark {
  @Param("0")
  public int n;

  private double[][] rows = {};
  private DMatrixRMaj flat = new DMatrixRMaj(0, 0);

  @Setup
  public void makePositiveDefinite() {
    double[][] a = Matrices.dominant(n, new Random(n));
    rows = Dense.multiply(a, Dense.transpose(a));
    flat = new DMatrixRMaj(rows);
  }

  private double[][] copy() {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }

  @Benchmark
  public double[][] productDense() {
    return Dense.multiply(rows, rows);
  }

  @Benchmark
  public DMatrixRMaj productEjml() {
    return CommonOps_MT_DDRM.mult(flat, flat, null);
  }

  @Benchmark
  public double[][] choleskyDense() {
    return Dense.cholesky(copy()).orElseThrow();
  }

  @Benchmark
  public boolean choleskyEjml() {
    return DecompositionFactory_MT_DDRM.chol(n, true).decompose(flat.copy());
  }

  @Benchmark
  public double[][] inverseDense() {
    return Dense.invertFactored(choleskyDense());
  }

  @Benchmark
  public boolean inverseEjml() {
    return CommonOps_DDRM.invertSPD(flat, new DMatrixRMaj(n, n));
  }
}
