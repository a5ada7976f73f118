package org.smallgain.search.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.smallgain.exact.Cancellation;
import org.smallgain.model.Formula;
import org.smallgain.model.Quotient;
import org.smallgain.search.numeric.Dense;
import org.smallgain.search.numeric.Vectors;
import org.smallgain.simulation.RightHandSide;

/**
 * Estimates of positive solutions, by Newton's method from seeded starts. It solves {@code
 * log(gains / losses) = 0} in the logarithms of the abundances: that is nearly linear far from a
 * solution, and a change of units only shifts it.
 */
final class NewtonStarts {
  private static final int STARTS = 160;
  private static final int STEPS = 60;
  private static final double FAR = 25;
  private static final double NEAR = 4;
  private static final double LONGEST_STEP = 4;
  private static final double DIFFERENCE = 1e-6;
  private static final double SETTLED = 1e-10;
  private static final double RIDGE = 1e-12;

  private final int size;
  private final List<Integer> unknowns;
  private final List<ToDoubleFunction<double[]>> balances = new ArrayList<>();

  /** Takes the rate of each unknown species, with all other species absent. */
  NewtonStarts(List<Formula> rates, List<Integer> unknowns, List<String> species) {
    this.size = species.size();
    this.unknowns = unknowns;
    for (Formula rate : rates) {
      Quotient quotient = Quotient.of(rate);
      var gains = RightHandSide.compile(quotient.gains(), species);
      var losses = RightHandSide.compile(quotient.gains().subtract(quotient.core()), species);
      balances.add(x -> Math.log(gains.applyAsDouble(x) / losses.applyAsDouble(x)));
    }
  }

  List<double[]> solutions() {
    Random random = new Random(1);
    List<double[]> found = new ArrayList<>();
    for (int k = 0; k < STARTS; k++) {
      boolean near = k % 2 == 1 && !found.isEmpty();
      double reach = near ? NEAR : FAR * k / STARTS;
      double[] from = near ? found.get(random.nextInt(found.size())) : new double[unknowns.size()];
      solve(vector(i -> from[i] + reach * (2 * random.nextDouble() - 1)))
          .filter(x -> found.stream().allMatch(old -> distance(old, x) > DIFFERENCE))
          .ifPresent(found::add);
    }
    return found.stream().map(this::abundances).toList();
  }

  private double distance(double[] one, double[] other) {
    return Vectors.largest(vector(i -> one[i] - other[i]));
  }

  private Optional<double[]> solve(double[] logs) {
    for (int k = 0; k < STEPS; k++) {
      Cancellation.check();
      double[] residual = residual(logs);
      double[][] columns = new double[logs.length][];
      for (int j = 0; j < logs.length; j++) {
        double[] moved = logs.clone();
        moved[j] += DIFFERENCE;
        double[] there = residual(moved);
        columns[j] = vector(i -> (there[i] - residual[i]) / DIFFERENCE);
      }
      // The normal equations, with a small ridge, give a direction where the slopes are singular.
      double[][] normal = Dense.multiply(columns, Dense.transpose(columns));
      for (int j = 0; j < logs.length; j++) {
        normal[j][j] += RIDGE;
      }
      double[] step = Dense.solve(normal, Dense.times(columns, residual));
      if (!Vectors.isFinite(step)) {
        break;
      }
      double length = Vectors.largest(step);
      Arrays.setAll(logs, i -> logs[i] - Math.min(1, LONGEST_STEP / length) * step[i]);
      if (length < SETTLED) {
        return Optional.of(logs).filter(x -> Vectors.largest(residual) < DIFFERENCE);
      }
    }
    return Optional.empty();
  }

  private double[] residual(double[] logs) {
    double[] x = abundances(logs);
    return vector(i -> balances.get(i).applyAsDouble(x));
  }

  private double[] vector(IntToDoubleFunction entry) {
    return Vectors.of(unknowns.size(), entry);
  }

  private double[] abundances(double[] logs) {
    double[] x = new double[size];
    for (int k = 0; k < logs.length; k++) {
      x[unknowns.get(k)] = Math.exp(logs[k]);
    }
    return x;
  }
}
