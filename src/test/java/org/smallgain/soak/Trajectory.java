package org.smallgain.soak;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.search.numeric.SparseMatrix;
import org.smallgain.search.numeric.Vectors;

/** A trajectory from a start between 1e-3 and 30, integrated apart from the product's simulator. */
public final class Trajectory implements FirstOrderDifferentialEquations {
  private static final int MOST_EVALUATIONS = 400_000;

  private final double[][] a;
  private final double[] r;
  private final double[] logs;
  private final double[] x;

  public Trajectory(LotkaVolterra model, Random random) {
    a = SparseMatrix.of(model.interactions()).toDense();
    r = Vectors.of(model.size(), i -> model.rates().get(i).doubleValue());
    logs = Vectors.of(model.size(), i -> Math.log(1e-3) + Math.log(3e4) * random.nextDouble());
    x = new double[r.length];
  }

  /** The state after this much more time, unless the integration gives up. */
  public Optional<double[]> advance(double time) {
    DormandPrince54Integrator integrator = new DormandPrince54Integrator(0, time, 1e-8, 1e-12);
    integrator.setMaxEvaluations(MOST_EVALUATIONS);
    try {
      integrator.integrate(this, 0, logs, time, logs);
    } catch (MathIllegalStateException | MathIllegalArgumentException e) {
      return Optional.empty();
    }
    return Optional.of(Arrays.stream(logs).map(Math::exp).toArray());
  }

  @Override
  public int getDimension() {
    return r.length;
  }

  @Override
  public void computeDerivatives(double time, double[] state, double[] rates) {
    for (int j = 0; j < x.length; j++) {
      x[j] = Math.exp(Math.min(state[j], 200));
    }
    for (int i = 0; i < x.length; i++) {
      rates[i] = r[i] + Vectors.dot(a[i], x);
    }
  }
}
