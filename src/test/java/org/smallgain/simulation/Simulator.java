package org.smallgain.simulation;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Matrix;
import org.smallgain.model.LotkaVolterra;

/**
 * Integrates a Lotka-Volterra model in the logarithms of the abundances, so that a rare species
 * stays positive and can recover, and the units do not matter.
 */
public final class Simulator {
  private static final double TOLERANCE = 1e-8;

  private final LotkaVolterra model;
  private final int mostEvaluations;

  /** Takes a model with growth rates, and a cap on the work for one trajectory. */
  public Simulator(LotkaVolterra model, int mostEvaluations) {
    this.model = model;
    this.mostEvaluations = mostEvaluations;
  }

  /** The state after some time, or empty if the trajectory blows up or takes too much work. */
  public Optional<double[]> after(double[] positiveStart, double time) {
    double[] logs = Arrays.stream(positiveStart).map(Math::log).toArray();
    DormandPrince54Integrator integrator = new DormandPrince54Integrator(0, time, TOLERANCE, 1e-12);
    integrator.setMaxEvaluations(mostEvaluations);
    try {
      integrator.integrate(new Field(), 0, logs, time, logs);
    } catch (MathIllegalStateException | MathIllegalArgumentException e) {
      return Optional.empty();
    }
    double[] end = Arrays.stream(logs).map(Math::exp).toArray();
    return Arrays.stream(end).allMatch(Double::isFinite) ? Optional.of(end) : Optional.empty();
  }

  private final class Field implements FirstOrderDifferentialEquations {
    /** A trial step may overshoot; a cap keeps it finite, so that it is rejected and retried. */
    private static final double LARGEST_LOG = 300;

    private final double[] x = new double[model.size()];

    @Override
    public int getDimension() {
      return x.length;
    }

    @Override
    public void computeDerivatives(double time, double[] logs, double[] rates) {
      Cancellation.check();
      Arrays.setAll(x, j -> Math.exp(Math.min(logs[j], LARGEST_LOG)));
      for (int i = 0; i < x.length; i++) {
        Matrix.Row row = model.interactions().row(i);
        rates[i] = model.rates().get(i).doubleValue();
        for (int k = 0; k < row.count(); k++) {
          rates[i] += row.value(k).doubleValue() * x[row.column(k)];
        }
      }
    }
  }
}
