package org.smallgain.search.numeric;

import java.util.ArrayList;
import java.util.List;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

/**
 * A Lotka-Volterra model in floating point, with each species measured in the unit that makes its
 * self-interaction ±1 (or, if it has none, its largest effect). A search that works here does not
 * depend on the user's units.
 *
 * @param r the growth rates, or zeros if the model has none
 * @param unit what one unit here is in the model's own units
 */
public record ScaledModel(SparseMatrix a, double[] r, double[] unit) {
  public static ScaledModel of(LotkaVolterra model) {
    SparseMatrix raw = SparseMatrix.of(model.interactions());
    double[] largest = new double[model.size()];
    for (int k = 0; k < raw.value().length; k++) {
      largest[raw.column()[k]] = Math.max(largest[raw.column()[k]], Math.abs(raw.value()[k]));
    }
    double[] unit = raw.diagonal();
    double[] r = new double[model.size()];
    for (int j = 0; j < unit.length; j++) {
      unit[j] = 1 / (unit[j] != 0 ? Math.abs(unit[j]) : largest[j] != 0 ? largest[j] : 1);
      r[j] = model.growth().isPresent() ? model.rates().get(j).doubleValue() : 0;
    }
    return new ScaledModel(raw.map((i, j, value) -> value * unit[j]), r, unit);
  }

  public int size() {
    return r.length;
  }

  public double growthAt(int i, double[] x) {
    return r[i] + a.times(i, x);
  }

  /** The size of the terms of that growth rate. */
  public double magnitudeAt(int i, double[] x) {
    return Math.abs(r[i]) + a.magnitude(i, x);
  }

  /** The sub-community at these rising positions. */
  public ScaledModel restrict(int[] kept) {
    return new ScaledModel(a.principal(kept), Vectors.pick(r, kept), Vectors.pick(unit, kept));
  }

  /** This model with every coefficient raised by a share of its size. */
  public ScaledModel moved(double share) {
    return share == 0
        ? this
        : new ScaledModel(
            a.map((i, j, value) -> value + share * Math.abs(value)),
            Vectors.of(r.length, i -> r[i] + share * Math.abs(r[i])),
            unit);
  }

  /** Abundances in the model's own units, as decimals of so many digits. */
  public List<Rational> abundances(double[] x, int digits) {
    Cancellation.check();
    List<Rational> values = new ArrayList<>(x.length);
    for (int j = 0; j < x.length; j++) {
      values.add(Decimals.of(x[j] * unit[j], digits));
    }
    return values;
  }
}
