package org.smallgain.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.smallgain.exact.Range;
import org.smallgain.model.ExpressionException;
import org.smallgain.model.VectorField;
import org.smallgain.proof.BoundaryExit;
import org.smallgain.proof.Dulac;
import org.smallgain.proof.EquationStep;
import org.smallgain.proof.Facts;
import org.smallgain.proof.GauseCycle;
import org.smallgain.proof.GausePermanence;
import org.smallgain.proof.HsuLyapunov;
import org.smallgain.proof.LocalGraph;
import org.smallgain.proof.PhaseLine;
import org.smallgain.proof.PredatorFree;
import org.smallgain.proof.QuadraticRegion;
import org.smallgain.proof.RepellingPolygon;
import org.smallgain.proof.RivalSteadyStates;
import org.smallgain.proof.StableSteadyState;
import org.smallgain.proof.SteadyState;
import org.smallgain.proof.UnstableSteadyState;
import org.smallgain.proof.VolterraGlobal;
import org.smallgain.proof.VolterraRegion;
import org.smallgain.search.equations.JacobianGraph;
import org.smallgain.search.equations.Linearisation;

/** Puts a checked {@link EquationStep} into words. */
final class EquationStory {
  private EquationStory() {}

  static Telling tell(EquationStep step, Facts before, Facts after) {
    try {
      return describe(step, before, after);
    } catch (ExpressionException tooLarge) {
      return Telling.of("The rule " + step.rule() + " holds; its formulas are too large to show.");
    }
  }

  private static Telling describe(EquationStep step, Facts before, Facts after) {
    VectorField field = VectorField.of(before.model());
    List<String> species = field.species();
    if (step instanceof HsuLyapunov s) {
      return new GauseStory(field, s.hypotheses(), before.bounded()).lyapunov(s.threshold());
    } else if (step instanceof Dulac s) {
      return new GauseStory(field, s.hypotheses(), before.bounded()).dulac(s.threshold(), s.beta());
    } else if (step instanceof PredatorFree s) {
      return new GauseStory(field, s.hypotheses(), before.bounded()).predatorFree();
    } else if (step instanceof GausePermanence s) {
      return new GauseStory(field, s.hypotheses(), before.bounded()).permanence(s.threshold());
    } else if (step instanceof GauseCycle s) {
      return new GauseStory(field, s.hypotheses(), before.bounded()).cycle(s.threshold());
    } else if (step instanceof VolterraGlobal s) {
      return new VolterraStory(field).global(s, after.conclusion());
    } else if (step instanceof VolterraRegion s) {
      return new VolterraStory(field).region(s);
    } else if (step instanceof QuadraticRegion s) {
      return new VolterraStory(field).ellipse(s);
    } else if (step instanceof PhaseLine s) {
      return Telling.of(
          s.equilibrium().upper().isZero()
              ? "The population declines at every abundance, so it dies out."
              : "The population grows below %s and declines above it, so it settles there."
                  .formatted(Words.enclosed(s.equilibrium())));
    } else if (step instanceof StableSteadyState s) {
      return about(field, s.equilibrium(), "The equilibrium %s is locally stable.");
    } else if (step instanceof UnstableSteadyState s) {
      return about(
          field,
          s.equilibrium(),
          "The equilibrium %s is unstable, and no other can attract every start, since "
              + (s.equilibrium().contains(Range.ZERO)
                  ? "some positive start tends to this one."
                  : "a start at this one stays there."));
    } else if (step instanceof RepellingPolygon s) {
      return polygon(species, s);
    } else if (step instanceof LocalGraph s) {
      return graph(field, s);
    } else if (step instanceof RivalSteadyStates s) {
      return rivals(field, List.of(s.first(), s.second()));
    }
    return exit(species, (BoundaryExit) step);
  }

  private static Telling about(VectorField field, List<Range> point, String sentence) {
    Linearisation linear = new Linearisation(field, SteadyState.check(field, point));
    List<List<Double>> eigenvalues = linear.eigenvalues();
    return new Telling(
        sentence.formatted(point(field.species(), point)),
        List.of("The Jacobian's eigenvalues are about " + eigenvalues(eigenvalues) + "."),
        Json.object("equilibrium", json(field.species(), point), "eigenvalues", eigenvalues));
  }

  private static Telling rivals(VectorField field, List<List<Range>> states) {
    boolean stable =
        states.stream()
            .map(point -> new Linearisation(field, SteadyState.check(field, point)))
            .allMatch(linear -> linear.stability() == Linearisation.Stability.STABLE);
    String both = Words.list(states.stream().map(x -> point(field.species(), x)).toList());
    return new Telling(
        stable
            ? "There are two alternative stable states, " + both + "."
            : "The equilibria " + both + " are each the limit of some positive start.",
        List.of(),
        Json.object(
            "states",
            states.stream().map(x -> json(field.species(), x)).toList(),
            "bothStable",
            stable));
  }

  private static Telling polygon(List<String> species, RepellingPolygon step) {
    return new Telling(
        "The flow crosses a closed curve around the equilibrium %s outward, so no start outside that curve ever reaches it."
            .formatted(point(species, step.equilibrium())),
        List.of("The curve is a polygon with " + step.corners().size() + " corners."),
        Json.object(
            "equilibrium", json(species, step.equilibrium()), "corners", step.corners().size()));
  }

  private static Telling graph(VectorField field, LocalGraph step) {
    int loops = new JacobianGraph(field, SteadyState.check(field, step.equilibrium())).loops();
    return new Telling(
        "The equilibrium %s is locally stable: its interaction graph has %s, and weights make its Jacobian diagonally stable."
            .formatted(
                point(field.species(), step.equilibrium()),
                loops == 0 ? "no loop" : Words.count(loops, "loop", "loops")),
        List.of(),
        Json.object(
            "equilibrium", json(field.species(), step.equilibrium()),
            "loops", loops,
            "weights", Json.bySpecies(field.species(), i -> step.weights().get(i).doubleValue())));
  }

  private static Telling exit(List<String> species, BoundaryExit step) {
    List<Range> point = step.point().stream().map(Range::of).toList();
    String ending =
        step.survival()
            .map(x -> " and can stay there, away from the equilibrium " + point(species, x))
            .orElse(step.order().isZero() ? " and is still falling" : "");
    return new Telling(
        "The model can leave the positive orthant: from starts near %s, %s reaches zero in finite time%s."
            .formatted(point(species, point), step.species(), ending),
        List.of(),
        Json.object("species", step.species(), "near", json(species, point)));
  }

  /** "(x = 1, y = 2)". */
  static String point(List<String> species, List<Range> point) {
    return IntStream.range(0, point.size())
        .mapToObj(i -> species.get(i) + " = " + Words.enclosed(point.get(i)))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  static Map<String, Object> json(List<String> species, List<Range> point) {
    return Json.bySpecies(species, i -> point.get(i).approximate());
  }

  /** Each conjugate pair is given once. */
  static String eigenvalues(List<List<Double>> values) {
    return Words.list(
        values.stream()
            .filter(z -> z.get(1) >= 0)
            .map(
                z ->
                    Words.number(z.get(0))
                        + (z.get(1) > 0 ? " +/- " + Words.number(z.get(1)) + "i" : ""))
            .toList());
  }
}
