package org.smallgain.simulation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallgain.exact.Matrix;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;

/** A start and a length of time that show a model's behaviour, in whatever units it has. */
public final class Scenario {
  private static final int SAMPLES = 200;
  private static final int ENOUGH_TURNS = 8;
  private static final int MOST_DOUBLINGS = 12;

  private Scenario() {}

  /**
   * Each species at 0.2 to 0.8 of its typical abundance. The shares differ, so that the start is
   * neither an equilibrium nor on a line of symmetry.
   */
  public static double[] start(Model model) {
    double[] start = typical(model);
    Arrays.setAll(start, i -> rounded(start[i] * (0.2 + 0.6 * ((0.5 + 0.618034 * i) % 1)), 2));
    return start;
  }

  /** For each species, an abundance at which it starts to matter. */
  public static double[] typical(Model model) {
    int n = model.species().size();
    double[] typical = new double[n];
    if (model instanceof LotkaVolterra community) {
      Matrix columns = community.interactions().transpose();
      Arrays.setAll(typical, j -> offsetting(community, columns.row(j)));
    } else {
      LogField field = new LogField(model);
      Arrays.fill(typical, 1);
      for (int pass = 0; pass < 2; pass++) {
        Arrays.setAll(typical, j -> turning(field, typical, j));
      }
    }
    return typical;
  }

  /** The least abundance at which a species' effect on some growth rate equals that rate. */
  private static double offsetting(LotkaVolterra model, Matrix.Row effects) {
    return IntStream.range(0, effects.count())
        .mapToDouble(
            k ->
                Math.abs(
                    model.rates().get(effects.column(k)).doubleValue()
                        / effects.value(k).doubleValue()))
        .filter(x -> x > 1e-90 && x < 1e90)
        .min()
        .orElse(1);
  }

  /** The power of 2 nearest to 1 at which species j changes the sign of some growth rate. */
  private static double turning(LogField field, double[] others, int j) {
    double[] here = others.clone();
    double[] there = others.clone();
    here[j] = 1;
    for (int k = 1; k <= 120; k++) {
      there[j] = Math.scalb(1.0, k % 2 == 1 ? (k + 1) / 2 : -k / 2);
      if (IntStream.range(0, here.length)
          .anyMatch(i -> field.perHead(i, here) * field.perHead(i, there) < 0)) {
        return there[j];
      }
    }
    return 1;
  }

  /** Long enough for the slowest species to settle, or for several oscillations. */
  public static double duration(LogField field, double[] start, long work) {
    double time = roundedUp(4 / slowestRate(field, start));
    for (int k = 0; k < MOST_DOUBLINGS; k++) {
      Trajectory trial = Integration.of(field, start, time, SAMPLES, work / 2);
      if (trial.ending() != Trajectory.Ending.COMPLETE) {
        return trial.end() > 0 ? roundedUp(trial.end()) : time;
      }
      List<double[]> curves = IntStream.range(0, start.length).mapToObj(trial::of).toList();
      if (curves.stream().anyMatch(curve -> turns(curve) >= ENOUGH_TURNS)) {
        break;
      }
      if (curves.stream().allMatch(Scenario::hasSettled)) {
        int active = curves.stream().mapToInt(Scenario::lastChange).max().orElseThrow();
        return active == 0 ? time : Math.min(time, roundedUp(1.2 * trial.times()[active]));
      }
      time = roundedUp(1.5 * time);
    }
    return time;
  }

  /** A growth rate may be zero by chance at one state, so two more are tried. */
  private static double slowestRate(LogField field, double[] start) {
    double[] half = Arrays.stream(start).map(x -> x / 2).toArray();
    double[] twice = Arrays.stream(start).map(x -> x * 2).toArray();
    return IntStream.range(0, start.length)
        .mapToDouble(
            i ->
                Stream.of(start, half, twice)
                    .mapToDouble(x -> Math.abs(field.perHead(i, x)))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0))
        .filter(rate -> rate > 1e-100 && rate < 1e100)
        .min()
        .orElse(1);
  }

  private static boolean hasSettled(double[] curve) {
    var late = Arrays.stream(curve, 3 * curve.length / 4, curve.length).summaryStatistics();
    boolean recovering = curve[curve.length - 1] > 1.1 * late.getMin();
    double spread = late.getMax() - late.getMin();
    return !recovering && spread <= 0.005 * Arrays.stream(curve).max().orElseThrow();
  }

  /** The first sample from which a curve stays near its last value. */
  private static int lastChange(double[] curve) {
    double near = 0.01 * Arrays.stream(curve).max().orElseThrow();
    return IntStream.range(0, curve.length)
            .filter(k -> Math.abs(curve[k] - curve[curve.length - 1]) > near)
            .max()
            .orElse(-1)
        + 1;
  }

  private static long turns(double[] curve) {
    return IntStream.range(2, curve.length)
        .filter(
            k ->
                Math.abs(curve[k] - curve[k - 2]) + Math.abs(curve[k] - curve[k - 1])
                    > 1e-5 * curve[k])
        .filter(k -> (curve[k] > curve[k - 1]) != (curve[k - 1] > curve[k - 2]))
        .count();
  }

  /** The next of 1, 2, 5, 10, 20 and so on. */
  private static double roundedUp(double time) {
    double power = Math.pow(10, Math.floor(Math.log10(time)));
    double lead = time / power;
    return rounded(power * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10), 1);
  }

  private static double rounded(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).doubleValue();
  }
}
