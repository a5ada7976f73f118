package org.smallgain.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.smallgain.exact.Cancellation;
import org.smallgain.simulation.Trajectory.Ending;

/**
 * Computes one trajectory. It takes explicit Dormand-Prince steps in bursts. After each burst it
 * tries implicit steps, and keeps to them while they go further for their cost: the equations are
 * then stiff.
 */
public final class Integration {
  private static final double TOLERANCE = 1e-9;
  private static final double STIFF_TOLERANCE = 1e-7;
  private static final int BURST = 6_000;
  private static final int STIFF_BURST = 30;
  private static final int LARGEST_STIFF = 500;

  /** Stands in for a rate that is undefined, so that the step is rejected and tried shorter. */
  private static final double REJECTED = 1e200;

  private final LogField field;
  private final double until;
  private final int intervals;
  private final List<Double> times = new ArrayList<>();
  private final List<double[]> states = new ArrayList<>();
  private double[] logs;
  private double now;
  private long work;
  private Optional<Ending> ending = Optional.empty();

  private Integration(LogField field, double[] start, double until, int intervals, long work) {
    this.field = field;
    this.until = until;
    this.intervals = intervals;
    this.work = work;
    this.logs = Arrays.stream(start).map(Math::log).toArray();
    times.add(0.0);
    states.add(start.clone());
  }

  /**
   * The trajectory from a positive start, at the ends of equal intervals of time.
   *
   * @param work roughly how many multiplications it may take
   */
  public static Trajectory of(
      LogField field, double[] start, double until, int intervals, long work) {
    return new Integration(field, start, until, intervals, work).run();
  }

  private Trajectory run() {
    if (!Arrays.stream(field.rates(logs)).allMatch(Double::isFinite)) {
      ending = Optional.of(Ending.UNDEFINED);
    }
    while (ending.isEmpty()) {
      double before = now;
      new Burst().run();
      if (ending.isEmpty() && now - before <= 1e-13 * now) {
        ending = Optional.of(stalled());
      } else if (field.size() <= LARGEST_STIFF) {
        stiffSteps((now - before) / ((double) BURST * field.cost()));
      }
    }
    if (ending.get() != Ending.COMPLETE && now > times.get(times.size() - 1)) {
      record(now, logs);
    }
    return new Trajectory(
        times.stream().mapToDouble(t -> t).toArray(),
        states.toArray(double[][]::new),
        ending.get(),
        culprit());
  }

  /** Takes the time that explicit steps cover for each unit of work. */
  private void stiffSteps(double rivalPace) {
    long n = field.size();
    long cost = (2 * n + 3) * field.cost() + n * n * n / 3 + 1_000;
    double h = rivalPace * cost;
    double covered = Double.POSITIVE_INFINITY;
    while (ending.isEmpty() && covered > rivalPace * cost * STIFF_BURST) {
      double before = now;
      for (int k = 0; k < STIFF_BURST && ending.isEmpty(); k++) {
        double next = Math.min(now + h, nextTime());
        Rosenbrock step = Rosenbrock.step(field, logs, next - now);
        work -= cost;
        double factor = 0.8 * Math.cbrt(STIFF_TOLERANCE / step.error());
        h = Math.max(4 * Math.ulp(now), (next - now) * Math.max(0.1, Math.min(6, factor)));
        if (step.error() <= STIFF_TOLERANCE) {
          if (next == nextTime()) {
            record(next, step.logs());
          }
          arrive(next, step.logs());
        }
      }
      covered = now - before;
    }
  }

  private double nextTime() {
    return times.size() == intervals ? until : until * times.size() / intervals;
  }

  private void record(double time, double[] at) {
    times.add(time);
    states.add(Arrays.stream(at).map(log -> Math.exp(Math.min(log, 2 * LogField.LIMIT))).toArray());
  }

  private void arrive(double time, double[] at) {
    Cancellation.check();
    now = time;
    logs = at;
    if (isTooLarge(at)) {
      ending = Optional.of(Ending.BLOW_UP);
    } else if (IntStream.range(0, at.length).anyMatch(i -> field.reachesZero(i, at))) {
      ending = Optional.of(Ending.REACHED_ZERO);
    } else if (times.size() > intervals) {
      ending = Optional.of(Ending.COMPLETE);
    } else if (work < 0) {
      ending = Optional.of(Ending.GAVE_UP);
    }
  }

  private static boolean isTooLarge(double[] logs) {
    return Arrays.stream(logs).anyMatch(log -> log > LogField.LIMIT);
  }

  /** Time has stopped advancing: either a rate is without bound, or the equations end here. */
  private Ending stalled() {
    double rate = field.rates(logs)[culprit()];
    if (Math.abs(rate) * now > 1e6) {
      return rate > 0 ? Ending.BLOW_UP : Ending.REACHED_ZERO;
    }
    return Ending.UNDEFINED;
  }

  private int culprit() {
    double[] rates = field.rates(logs);
    boolean exploded = isTooLarge(logs);
    return IntStream.range(0, rates.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> exploded ? logs[i] : Math.abs(rates[i])))
        .orElseThrow();
  }

  /** Explicit steps, on a clock that starts at zero so that it can resolve fast changes. */
  private final class Burst implements FirstOrderDifferentialEquations, StepHandler {
    private final double origin = now;

    void run() {
      double span = Math.max(until - origin, Math.ulp(until));
      DormandPrince54Integrator integrator =
          new DormandPrince54Integrator(0, span, TOLERANCE, 1e-13);
      double fastest = Arrays.stream(field.rates(logs)).map(Math::abs).max().orElseThrow();
      integrator.setInitialStepSize(Math.min(span / intervals, 1e-3 / fastest));
      integrator.setMaxEvaluations(BURST);
      integrator.addStepHandler(this);
      try {
        integrator.integrate(this, 0, logs.clone(), span, new double[logs.length]);
      } catch (MaxCountExceededException burstIsOver) {
        // The handler has kept the last accepted state.
      }
    }

    @Override
    public int getDimension() {
      return logs.length;
    }

    @Override
    public void computeDerivatives(double time, double[] at, double[] into) {
      work -= field.cost();
      double[] rates = field.rates(at);
      Arrays.setAll(into, i -> Double.isFinite(rates[i]) ? rates[i] : REJECTED);
    }

    @Override
    public void init(double time, double[] at, double end) {}

    @Override
    public void handleStep(StepInterpolator step, boolean isLast) {
      double[] reached = step.getInterpolatedState().clone();
      if (Arrays.stream(reached).anyMatch(Double::isNaN)) {
        ending = Optional.of(Ending.UNDEFINED);
      } else {
        double time = isLast ? until : origin + step.getCurrentTime();
        if (isTooLarge(reached)) {
          double crossing = crossing(step);
          time = origin + crossing;
          step.setInterpolatedTime(crossing);
          reached = step.getInterpolatedState().clone();
        }
        while (times.size() <= intervals && nextTime() <= time) {
          step.setInterpolatedTime(nextTime() - origin);
          record(nextTime(), step.getInterpolatedState());
        }
        arrive(time, reached);
      }
      if (ending.isPresent()) {
        throw new MaxCountExceededException(BURST);
      }
    }

    /** When a population became too large, within a step that may be very long. */
    private double crossing(StepInterpolator step) {
      double early = step.getPreviousTime();
      double late = step.getCurrentTime();
      for (int k = 0; k < 400 && late - early > 1e-12 * late; k++) {
        double middle = (early + late) / 2;
        step.setInterpolatedTime(middle);
        if (isTooLarge(step.getInterpolatedState())) {
          late = middle;
        } else {
          early = middle;
        }
      }
      return late;
    }
  }
}
