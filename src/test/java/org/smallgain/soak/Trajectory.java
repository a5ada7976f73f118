package org.smallgain.soak;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.search.numeric.SparseMatrix;
import org.smallgain.search.numeric.Vectors;
import org.smallgain.simulation.RightHandSide;

/** A trajectory from a start between 1e-3 and 30, integrated apart from the product's simulator. */
public final class Trajectory implements FirstOrderDifferentialEquations {
  private static final int MOST_EVALUATIONS = 400_000;

  private final List<ToDoubleFunction<double[]>> growth;
  private final double[] logs;
  private final double[] x;

  public Trajectory(Model model, Random random) {
    this(model, Vectors.of(model.species().size(), i -> 1e-3 * Math.pow(3e4, random.nextDouble())));
  }

  Trajectory(Model model, double[] start) {
    growth = IntStream.range(0, start.length).mapToObj(i -> perHead(model, i)).toList();
    logs = Arrays.stream(start).map(Math::log).toArray();
    x = new double[start.length];
  }

  private static ToDoubleFunction<double[]> perHead(Model model, int i) {
    if (model instanceof LotkaVolterra linear) {
      double[] row = SparseMatrix.of(linear.interactions()).toDense()[i];
      double rate = linear.rates().get(i).doubleValue();
      return x -> rate + Vectors.dot(row, x);
    }
    RightHandSide typed = RightHandSide.of(model);
    return x -> typed.rate(i, x) / x[i];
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
    return x.length;
  }

  @Override
  public void computeDerivatives(double time, double[] state, double[] rates) {
    for (int j = 0; j < x.length; j++) {
      x[j] = Math.exp(Math.max(-200, Math.min(state[j], 200)));
    }
    for (int i = 0; i < x.length; i++) {
      rates[i] = growth.get(i).applyAsDouble(x);
    }
  }
}
