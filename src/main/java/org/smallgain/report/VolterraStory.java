package org.smallgain.report;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.smallgain.exact.Definiteness;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.VectorField;
import org.smallgain.proof.AttractionRegion;
import org.smallgain.proof.Conclusion;
import org.smallgain.proof.QuadraticRegion;
import org.smallgain.proof.SteadyState;
import org.smallgain.proof.VolterraGlobal;
import org.smallgain.proof.VolterraRegion;

/** Puts the steps with Volterra's function, and with the ellipse beside it, into words. */
final class VolterraStory {
  private final VectorField field;
  private final List<String> species;

  VolterraStory(VectorField field) {
    this.field = field;
    this.species = field.species();
  }

  Telling global(VolterraGlobal step, Conclusion verdict) {
    return tell(
        verdict == Conclusion.NEUTRAL
            ? "Volterra's function is conserved, so every other start keeps its distance from the equilibrium."
            : "Volterra's function never rises, and stays constant only at the equilibrium, so every start settles there.",
        step.equilibrium(),
        step.weights(),
        Json.object());
  }

  Telling region(VolterraRegion step) {
    return tell(
        "The equilibrium %s is locally stable, and attracts every start at which Volterra's function is below %s."
            .formatted(EquationStory.point(species, step.equilibrium()), Words.exact(step.level())),
        step.equilibrium(),
        step.weights(),
        extent(step));
  }

  private Telling tell(
      String sentence, List<Range> point, List<Rational> weights, Map<String, Object> data) {
    String function =
        Stream.of(0, 1)
            .map(i -> term(species.get(i), point.get(i), weights.get(i)))
            .collect(Collectors.joining(" + "));
    boolean local = passesLocalTest(SteadyState.check(field, point), weights);
    data.putAll(
        Json.object(
            "weights",
            Json.bySpecies(species, i -> weights.get(i).doubleValue()),
            "localTest",
            local));
    return new Telling(
        sentence,
        List.of(
            "The function is " + function + ".",
            local
                ? "Gatto and Rinaldi's local test holds."
                : "Gatto and Rinaldi's local test, which is only sufficient, is not shown to hold."),
        data);
  }

  private static String term(String name, Range value, Rational weight) {
    // A wide range is no number, so the equilibrium's abundance then goes by a name.
    String centre =
        Words.enclosed(value).equals(Words.number(value)) ? Words.number(value) : name + "_eq";
    return Words.number(weight)
        + (value.upper().isZero()
            ? "*" + name
            : "*(%s - %s - %s*log(%s/%s))".formatted(name, centre, centre, name, centre));
  }

  /** Whether the second-order part of V' is negative definite at the equilibrium. */
  private boolean passesLocalTest(SteadyState state, List<Rational> weights) {
    BiFunction<Integer, Integer, Interval> slope =
        (i, j) -> state.enclose(field.perCapita(i).derivative(j).multiply(weights.get(i)));
    return Definiteness.surelyPositiveDefinite(
        2, (i, j) -> slope.apply(i, j).add(slope.apply(j, i)).negate());
  }

  Telling ellipse(QuadraticRegion step) {
    List<List<Rational>> p = step.matrix();
    Map<String, Object> data = extent(step);
    data.put(
        "matrix", p.stream().map(row -> row.stream().map(Rational::doubleValue).toList()).toList());
    return new Telling(
        "The equilibrium %s is locally stable, and attracts every start in an ellipse from the Lyapunov equation."
            .formatted(EquationStory.point(species, step.equilibrium())),
        List.of(
            "The ellipse is %s*u^2 %s %s*u*v + %s*v^2 < %s, where u and v are the departures of %s and %s."
                .formatted(
                    Words.number(p.get(0).get(0)),
                    p.get(0).get(1).signum() < 0 ? "-" : "+",
                    Words.number(p.get(0).get(1).abs().multiply(Rational.of(2))),
                    Words.number(p.get(1).get(1)),
                    Words.exact(step.level()),
                    species.get(0),
                    species.get(1))),
        data);
  }

  private Map<String, Object> extent(AttractionRegion region) {
    return Json.object(
        "equilibrium", EquationStory.json(species, region.equilibrium()),
        "level", region.level().doubleValue(),
        "box", Json.bySpecies(species, i -> ResultJson.ends(region.box().get(i))));
  }
}
