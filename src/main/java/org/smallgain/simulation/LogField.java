package org.smallgain.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.smallgain.exact.Matrix;
import org.smallgain.model.EquationModel;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;

/**
 * A model in the logarithms of the abundances, where the rates of change are the growth rates per
 * head. No step of an integrator can make a population negative there. Immutable.
 */
public final class LogField {
  /** Abundances are kept between about 1e-100 and 1e100 when the equations are evaluated. */
  static final double LIMIT = 230;

  private static final double NUDGE = 1e-5;

  private final int size;
  private final long cost;
  private final boolean linear;
  private final List<ToDoubleFunction<double[]>> perHead;

  /** Takes equations, or a Lotka-Volterra model with growth rates. */
  public LogField(Model model) {
    size = model.species().size();
    linear = model instanceof LotkaVolterra;
    if (model instanceof LotkaVolterra community) {
      cost = community.interactions().count() + 40L * size;
      perHead = IntStream.range(0, size).mapToObj(i -> affine(community, i)).toList();
    } else {
      RightHandSide rates = RightHandSide.of(model);
      cost = 40L * size + 4L * ((EquationModel) model).equations().toString().length();
      perHead =
          IntStream.range(0, size)
              .<ToDoubleFunction<double[]>>mapToObj(i -> x -> rates.rate(i, x) / x[i])
              .toList();
    }
  }

  private static ToDoubleFunction<double[]> affine(LotkaVolterra model, int i) {
    Matrix.Row row = model.interactions().row(i);
    int[] columns = IntStream.range(0, row.count()).map(row::column).toArray();
    double[] effects =
        IntStream.range(0, row.count()).mapToDouble(k -> row.value(k).doubleValue()).toArray();
    double growth = model.rates().get(i).doubleValue();
    return x -> {
      double sum = growth;
      for (int k = 0; k < columns.length; k++) {
        sum += effects[k] * x[columns[k]];
      }
      return sum;
    };
  }

  public int size() {
    return size;
  }

  /** Roughly the multiplications in one call of {@link #rates}. */
  long cost() {
    return cost;
  }

  /** The growth rate per head of species i, at positive abundances. */
  public double perHead(int i, double... abundances) {
    return perHead.get(i).applyAsDouble(abundances);
  }

  /** The rates of change of the logarithms. */
  double[] rates(double[] logs) {
    double[] x = abundances(logs);
    double[] rates = new double[size];
    Arrays.setAll(rates, i -> perHead(i, x));
    return rates;
  }

  private double[] abundances(double[] logs) {
    double[] x = new double[size];
    // Only equations are divided by the abundance, so only they need a floor.
    Arrays.setAll(x, i -> Math.exp(Math.min(LIMIT, linear ? logs[i] : Math.max(logs[i], -LIMIT))));
    return x;
  }

  /** The derivatives of the growth rates per head with respect to the logarithms. */
  public double[][] jacobian(double[] logs) {
    double[][] jacobian = new double[size][size];
    double[] moved = logs.clone();
    for (int j = 0; j < size; j++) {
      moved[j] = logs[j] + NUDGE;
      double[] above = rates(moved);
      moved[j] = logs[j] - NUDGE;
      double[] below = rates(moved);
      moved[j] = logs[j];
      for (int i = 0; i < size; i++) {
        jacobian[i][j] = (above[i] - below[i]) / (2 * NUDGE);
      }
    }
    return jacobian;
  }

  /** Whether a species is at the floor, and falls ever faster per head as it gets rarer. */
  boolean reachesZero(int i, double[] logs) {
    if (linear || logs[i] > -LIMIT) {
      return false;
    }
    double[] x = abundances(logs);
    double rate = perHead(i, x);
    x[i] = Math.exp(-LIMIT / 2);
    return rate < -2 * Math.abs(perHead(i, x));
  }
}
