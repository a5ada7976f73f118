package org.smallgain.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.model.Model;
import org.smallgain.proof.AlternativeStates;
import org.smallgain.proof.AttractionRegion;
import org.smallgain.proof.BlowUp;
import org.smallgain.proof.Location;
import org.smallgain.proof.Proof;
import org.smallgain.proof.RivalSteadyStates;
import org.smallgain.proof.StableSteadyState;
import org.smallgain.proof.Step;
import org.smallgain.proof.UnstableEquilibrium;
import org.smallgain.proof.UnstableSteadyState;
import org.smallgain.simulation.Scenario;

/**
 * The places that a proof points at, in floating point.
 *
 * @param states the equilibria that it names
 * @param escape a direction in which populations grow without bound
 */
record Landmarks(List<double[]> states, List<AttractionRegion> regions, Optional<double[]> escape) {
  /** A start that is worth showing, with words such as "from one start". */
  record Start(double[] abundances, String words) {}

  static Landmarks of(Proof proof) {
    List<double[]> states = new ArrayList<>();
    List<AttractionRegion> regions = new ArrayList<>();
    Optional<double[]> escape = Optional.empty();
    proof.facts().equilibrium().map(Landmarks::middle).ifPresent(states::add);
    for (Step step : proof.links().stream().map(Proof.Link::step).toList()) {
      if (step instanceof AlternativeStates both) {
        states.addAll(0, List.of(values(both.first()), values(both.second())));
      } else if (step instanceof RivalSteadyStates both) {
        states.addAll(0, List.of(middle(both.first()), middle(both.second())));
      } else if (step instanceof UnstableEquilibrium unstable) {
        states.add(values(unstable.equilibrium()));
      } else if (step instanceof UnstableSteadyState unstable) {
        states.add(middle(unstable.equilibrium()));
      } else if (step instanceof StableSteadyState stable) {
        states.add(middle(stable.equilibrium()));
      } else if (step instanceof AttractionRegion region) {
        regions.add(region);
        states.add(middle(region.equilibrium()));
      } else if (step instanceof BlowUp blowUp) {
        escape = Optional.of(values(blowUp.direction()));
      }
    }
    List<double[]> distinct = new ArrayList<>();
    for (double[] state : states) {
      if (distinct.stream().noneMatch(other -> isNear(state, other))) {
        distinct.add(state);
      }
    }
    return new Landmarks(distinct, regions, escape);
  }

  /** Starts that show what the proof says: one near each of two rival states, for instance. */
  List<Start> starts(Model model) {
    double[] usual = Scenario.start(model);
    if (escape.isPresent()) {
      double pace =
          ((LotkaVolterra) model)
              .rates().stream()
                  .mapToDouble(rate -> Math.abs(rate.doubleValue()))
                  .max()
                  .orElseThrow();
      double[] far = Arrays.stream(escape.get()).map(v -> 3 * v * (pace > 0 ? pace : 1)).toArray();
      return List.of(new Start(near(far, usual), "from a start that escapes"));
    }
    if (states.size() >= 2) {
      return List.of(
          new Start(near(states.get(0), usual), "from near one state"),
          new Start(near(states.get(1), usual), "from near the other state"));
    }
    return List.of(new Start(usual, "from one start"));
  }

  private static double[] near(double[] state, double[] usual) {
    return IntStream.range(0, state.length)
        .mapToDouble(i -> state[i] > 0 ? state[i] * (i % 2 == 0 ? 0.9 : 1.1) : usual[i] / 50)
        .map(x -> Math.max(1e-90, Math.min(1e90, x)))
        .toArray();
  }

  private static boolean isNear(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .allMatch(i -> Math.abs(one[i] - other[i]) <= 1e-9 * Math.abs(one[i]));
  }

  static double[] middle(List<Range> point) {
    return point.stream().mapToDouble(Range::approximate).toArray();
  }

  private static double[] values(Location location) {
    return location.values().stream().mapToDouble(Rational::doubleValue).toArray();
  }
}
