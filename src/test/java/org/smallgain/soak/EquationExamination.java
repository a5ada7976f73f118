package org.smallgain.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.smallgain.Method;
import org.smallgain.Result;
import org.smallgain.SmallGain;
import org.smallgain.exact.Range;
import org.smallgain.model.EquationModel;
import org.smallgain.model.VectorField;
import org.smallgain.proof.AttractionRegion;
import org.smallgain.proof.Facts;
import org.smallgain.proof.SteadyState;
import org.smallgain.proof.Step;
import org.smallgain.report.ResultText;
import org.smallgain.search.equations.Census;
import org.smallgain.search.equations.Linearisation;
import org.smallgain.search.equations.Linearisation.Stability;
import org.smallgain.simulation.RightHandSide;

/**
 * The cross-examination for two species given as equations. It also holds regions of attraction and
 * the list of equilibria against the equations as typed, in floating point.
 */
final class EquationExamination {
  private static final List<Method> METHODS =
      List.of(Method.HSU_LYAPUNOV, Method.DULAC, Method.VOLTERRA, Method.GRAPH, Method.REFUTATION);

  private final CrossExamination shared;

  EquationExamination(CrossExamination shared) {
    this.shared = shared;
  }

  /** Every fault found with this seed's model. */
  List<String> examine(long seed) {
    List<String> rates = RandomEquations.draw(seed);
    EquationModel model = RandomEquations.model(rates);
    Random random = new Random(~seed);
    List<String> faults = new ArrayList<>();
    shared.count("models");
    List<Result> results =
        METHODS.stream()
            .map(m -> SmallGain.verify(model, CrossExamination.PATIENT.withMethod(m)))
            .toList();
    List<Facts> known = new ArrayList<>(shared.mutatedSteps(results, random));
    List<Step> steps = new ArrayList<>();
    for (Result result : results) {
      shared.recheck(result.certificate(), faults);
      known.add(result.proof().facts());
      steps.addAll(result.certificate().steps());
      if (!ResultText.of(result).contains(model.name())) {
        faults.add("the result is not told");
      }
    }
    steps.forEach(step -> shared.count("steps: " + step.rule()));
    CrossExamination.compare(known, faults);
    shared.simulate(model, known, random, faults);
    for (Step step : steps) {
      if (step instanceof AttractionRegion region && !attracts(model, region, random)) {
        faults.add("a start in the " + step.rule() + " is not attracted");
      }
    }
    equilibria(model, random, faults);
    neighbour(rates, steps, random, faults);
    return faults.stream().map(fault -> "seed " + seed + " " + rates + ": " + fault).toList();
  }

  /** Whatever these steps prove of a nearby model must agree with that model's own results. */
  private void neighbour(List<String> rates, List<Step> steps, Random random, List<String> faults) {
    String change =
        (random.nextBoolean() ? " + " : " - ") + "x*y*(x - 1)^2/" + 30 * (1 + random.nextInt(9));
    EquationModel near = RandomEquations.model(List.of(rates.get(0) + change, rates.get(1)));
    List<Facts> known = new ArrayList<>();
    for (Step step : steps) {
      shared.count("damaged certificates");
      known.add(shared.asFarAsAccepted(near, List.of(step)));
    }
    known.add(SmallGain.verify(near).proof().facts());
    List<String> found = new ArrayList<>();
    CrossExamination.compare(known, found);
    shared.simulate(near, known, random, found);
    found.forEach(fault -> faults.add("with" + change + ": " + fault));
  }

  /** Follows the highest of many starts in the region. Its function must never leave the level. */
  private boolean attracts(EquationModel model, AttractionRegion region, Random random) {
    double level = region.level().doubleValue();
    double[] start = middle(region.equilibrium());
    for (int k = 0; k < 200; k++) {
      double[] x = region.box().stream().mapToDouble(side -> within(side, random)).toArray();
      start = region.value(x) < level && region.value(x) > region.value(start) ? x : start;
    }
    shared.count("starts in regions");
    Trajectory trajectory = new Trajectory(model, start);
    for (double time = 0.1; time < 1e8; time *= 2) {
      Optional<double[]> x = trajectory.advance(time);
      if (x.isEmpty() || isAt(x.get(), region.equilibrium())) {
        return true;
      }
      if (region.value(x.get()) > level) {
        return false;
      }
    }
    return false;
  }

  private static double within(Range side, Random random) {
    double lower = side.lower().doubleValue();
    return lower * Math.pow(side.upper().doubleValue() / lower, random.nextDouble());
  }

  private static double[] middle(List<Range> point) {
    return point.stream().mapToDouble(Range::approximate).toArray();
  }

  private static boolean isAt(double[] x, List<Range> point) {
    return IntStream.range(0, 2).allMatch(i -> CrossExamination.isNear(x[i], point.get(i)));
  }

  private void equilibria(EquationModel model, Random random, List<String> faults) {
    VectorField field = VectorField.of(model);
    RightHandSide typed = RightHandSide.of(model);
    Census census = Census.of(model, field);
    for (SteadyState state : census.states()) {
      Stability said = new Linearisation(field, state).stability();
      shared.count("equilibria: " + said);
      if (state.isInterior() && !agrees(said, typed, middle(state.point()))) {
        faults.add("differences deny that " + state.point() + " is " + said);
      }
    }
    new Trajectory(model, random)
        .advance(300)
        .filter(x -> census.isComplete() && isAtRest(typed, x, 1e-7))
        .filter(x -> IntStream.range(0, 2).allMatch(i -> x[i] > 0.01 && x[i] < 100))
        .filter(x -> census.entries().stream().noneMatch(entry -> isAt(x, entry.point())))
        .ifPresent(x -> faults.add("the complete list lacks (" + x[0] + ", " + x[1] + ")"));
    EquationModel reversed = RandomEquations.reversed(model);
    Census other = Census.of(reversed, VectorField.of(reversed));
    if (census.isComplete()
        && other.isComplete()
        && census.entries().size() != other.entries().size()) {
      faults.add("in the other order it has other equilibria");
    }
  }

  private static boolean isAtRest(RightHandSide typed, double[] x, double slack) {
    return Math.abs(typed.rate(0, x)) < slack * x[0] && Math.abs(typed.rate(1, x)) < slack * x[1];
  }

  /** By the trace and determinant of central differences, where those are clearly signed. */
  private static boolean agrees(Stability said, RightHandSide typed, double[] x) {
    double[][] slope = new double[2][2];
    for (int j = 0; j < 2; j++) {
      double[] above = x.clone();
      double[] below = x.clone();
      above[j] *= 1 + 1e-6;
      below[j] *= 1 - 1e-6;
      for (int i = 0; i < 2; i++) {
        slope[i][j] = (typed.rate(i, above) - typed.rate(i, below)) / (above[j] - below[j]);
      }
    }
    double margin =
        Math.min(-slope[0][0] - slope[1][1], slope[0][0] * slope[1][1] - slope[0][1] * slope[1][0]);
    return isAtRest(typed, x, 1e-4)
        && (said != Stability.STABLE || margin > -1e-6)
        && (said != Stability.UNSTABLE || margin < 1e-6);
  }
}
