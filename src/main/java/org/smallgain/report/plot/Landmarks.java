package org.smallgain.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.GauseForm;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.model.Models;
import org.smallgain.model.VectorField;
import org.smallgain.proof.AlternativeStates;
import org.smallgain.proof.AttractionRegion;
import org.smallgain.proof.BlowUp;
import org.smallgain.proof.BoundaryCycle;
import org.smallgain.proof.BoundaryExit;
import org.smallgain.proof.GauseCycle;
import org.smallgain.proof.Proof;
import org.smallgain.proof.RepellingPolygon;
import org.smallgain.proof.RivalSteadyStates;
import org.smallgain.proof.StableSteadyState;
import org.smallgain.proof.Step;
import org.smallgain.proof.UnstableEquilibrium;
import org.smallgain.proof.UnstableSteadyState;
import org.smallgain.simulation.RightHandSide;
import org.smallgain.simulation.Scenario;

/**
 * The places that a proof points at, in floating point.
 *
 * @param states the equilibria that it names
 * @param starts those that show what it says: one near each of two rival states, for instance
 */
record Landmarks(List<double[]> states, List<AttractionRegion> regions, List<Start> starts) {
  /** A start, with words such as "from one start". */
  record Start(double[] abundances, String words) {
    Start {
      abundances =
          Arrays.stream(abundances).map(x -> x > 1e-90 ? Math.min(1e90, x) : 1e-90).toArray();
    }
  }

  /** Takes a proof about a model that can be simulated. */
  static Landmarks of(Proof proof) {
    Model model = Models.centre(proof.facts().model());
    double[] usual = Scenario.start(model);
    List<Step> steps = proof.links().stream().map(Proof.Link::step).toList();
    List<double[]> states = new ArrayList<>();
    Stream.concat(
            proof.facts().equilibrium().map(Landmarks::middle).stream(),
            steps.stream().flatMap(step -> states(step, model).stream()))
        .filter(state -> Arrays.stream(state).allMatch(x -> x < 1e90))
        .forEach(
            state -> {
              if (states.stream().noneMatch(other -> isNear(state, other))) {
                states.add(state);
              }
            });
    List<Start> starts =
        steps.stream()
            .map(step -> starts(step, model, usual))
            .filter(found -> !found.isEmpty())
            .reduce((earlier, later) -> later)
            .orElse(List.of(new Start(usual, "from one start")));
    List<AttractionRegion> regions =
        steps.stream()
            .filter(AttractionRegion.class::isInstance)
            .map(AttractionRegion.class::cast)
            .toList();
    return new Landmarks(states, regions, starts);
  }

  private static List<double[]> states(Step step, Model model) {
    if (step instanceof AlternativeStates both) {
      return List.of(values(both.first().values()), values(both.second().values()));
    }
    if (step instanceof RivalSteadyStates both) {
      return List.of(middle(both.first()), middle(both.second()));
    }
    if (step instanceof UnstableEquilibrium unstable) {
      return List.of(values(unstable.equilibrium().values()));
    }
    if (step instanceof GauseCycle cycle) {
      int prey = model.species().indexOf(cycle.hypotheses().prey());
      GauseForm form = GauseForm.of(VectorField.of(model), prey).orElseThrow();
      double[] state = new double[2];
      Arrays.fill(state, cycle.threshold().approximate());
      state[form.predator()] =
          RightHandSide.compile(form.isocline(), model.species()).applyAsDouble(state);
      return List.of(state);
    }
    if (step instanceof UnstableSteadyState unstable) {
      return List.of(middle(unstable.equilibrium()));
    }
    if (step instanceof StableSteadyState stable) {
      return List.of(middle(stable.equilibrium()));
    }
    if (step instanceof RepellingPolygon polygon) {
      return List.of(middle(polygon.equilibrium()));
    }
    return step instanceof AttractionRegion region
        ? List.of(middle(region.equilibrium()))
        : List.of();
  }

  /** A refuted model may well settle from an ordinary start, so its witness chooses another. */
  private static List<Start> starts(Step step, Model model, double[] usual) {
    if (step instanceof AlternativeStates || step instanceof RivalSteadyStates) {
      List<double[]> both = states(step, model);
      return List.of(
          new Start(near(both.get(0), usual, 0.02), "from near one state"),
          new Start(near(both.get(1), usual, 0.02), "from near the other state"));
    }
    if (step instanceof BlowUp blowUp) {
      double pace =
          Arrays.stream(values(((LotkaVolterra) model).rates())).map(Math::abs).max().orElseThrow();
      double[] far =
          Arrays.stream(values(blowUp.direction().values()))
              .map(v -> 3 * v * (pace > 0 ? pace : 1))
              .toArray();
      return List.of(new Start(near(far, usual, 0.02), "from high densities"));
    }
    if (step instanceof BoundaryCycle cycle) {
      int first =
          IntStream.range(0, usual.length)
              .filter(i -> !cycle.p().get(i).isZero())
              .findFirst()
              .orElseThrow();
      double[] alone = new double[usual.length];
      alone[first] = usual[first];
      return List.of(new Start(near(alone, usual, 1e-15), "from near the boundary"));
    }
    if (step instanceof BoundaryExit exit) {
      return List.of(new Start(near(values(exit.point()), usual, 1e-3), "from near the boundary"));
    }
    if (step instanceof RepellingPolygon polygon) {
      return List.of(new Start(values(polygon.corners().get(0)), "from a corner of the polygon"));
    }
    return List.of();
  }

  /** A state with its species a little off, and the absent ones at a share of the usual start. */
  private static double[] near(double[] state, double[] usual, double share) {
    return IntStream.range(0, state.length)
        .mapToDouble(i -> state[i] > 0 ? state[i] * (i % 2 == 0 ? 0.9 : 1.1) : usual[i] * share)
        .toArray();
  }

  private static boolean isNear(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .allMatch(i -> Math.abs(one[i] - other[i]) <= 1e-9 * Math.abs(one[i]));
  }

  static double[] middle(List<Range> point) {
    return point.stream().mapToDouble(Range::approximate).toArray();
  }

  private static double[] values(List<Rational> point) {
    return point.stream().mapToDouble(Rational::doubleValue).toArray();
  }
}
