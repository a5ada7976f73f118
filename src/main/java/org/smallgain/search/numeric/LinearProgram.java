package org.smallgain.search.numeric;

import java.util.Arrays;
import java.util.Optional;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.smallgain.exact.Cancellation;

/** Small dense linear programs in floating point, by ojAlgo. */
public final class LinearProgram {
  /** Far more than a program of this many rows and columns needs, unless the solver cycles. */
  private static final int PIVOTS_EACH = 50;

  static {
    // Otherwise ojAlgo prints a notice on stdout when it does not know the hardware.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private LinearProgram() {}

  /** An {@code x ≥ 0} with {@code rows · x ≤ limits} that maximises {@code gain · x}, if found. */
  public static Optional<double[]> maximise(double[] gain, double[][] rows, double[] limits) {
    Cancellation.check();
    if (!Vectors.isFinite(limits) || !Arrays.stream(rows).allMatch(Vectors::isFinite)) {
      return Optional.empty();
    }
    LinearSolver.Builder builder = LinearSolver.newBuilder(Vectors.of(gain.length, j -> -gain[j]));
    for (int i = 0; i < rows.length; i++) {
      builder.inequality(limits[i], rows[i]);
    }
    Optimisation.Options options = new Optimisation.Options();
    options.iterations_abort = PIVOTS_EACH * (rows.length + gain.length);
    Optimisation.Result result = builder.lower(new double[gain.length]).build(options).solve();
    return result.getState().isFeasible()
        ? Optional.of(Vectors.of(gain.length, j -> Math.max(0, result.doubleValue(j))))
        : Optional.empty();
  }
}
