package org.smallgain.search.equations;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Formula;
import org.smallgain.model.GauseForm;
import org.smallgain.model.Signs;
import org.smallgain.model.VectorField;
import org.smallgain.proof.Gause;
import org.smallgain.search.numeric.Decimals;

/**
 * A model of Gause's form, with estimates of the numbers that its rules need.
 *
 * @param threshold the first prey level below the capacity at which the predator breaks even
 */
public record GauseWitness(GauseForm form, Gause hypotheses, Optional<Range> threshold) {
  /** Why there is no witness. */
  public static final String MISSING =
      "the equations are not those of a prey with one capacity and a predator whose growth per head"
          + " depends on the prey alone";

  /** A witness for a field of two species that is defined on the open quadrant. */
  public static Optional<GauseWitness> of(VectorField field) {
    return Stream.of(0, 1)
        .flatMap(prey -> GauseForm.of(field, prey).stream())
        .filter(form -> Signs.of(form.response()) > 0)
        .flatMap(form -> of(form, field.species().get(form.prey())).stream())
        .findFirst();
  }

  private static Optional<GauseWitness> of(GauseForm form, String prey) {
    List<Range> capacities = Roots.of(form.growth()).found();
    if (capacities.size() != 1 || !capacities.get(0).toInterval().isFinite()) {
      return Optional.empty();
    }
    Range capacity = capacities.get(0);
    Optional<Range> threshold =
        Roots.of(form.predatorGrowth()).found().stream()
            .filter(root -> root.upper().compareTo(capacity.lower()) < 0)
            .findFirst();
    Rational rare = Decimals.of(threshold.orElse(capacity).approximate() / 10, 1);
    Formula attack = form.response().divide(Formula.species(form.prey()));
    return Optional.of(
        new GauseWitness(
            form,
            new Gause(
                prey,
                capacity,
                rare,
                positive(2 * samples(attack, rare).max().orElse(1)),
                positive(samples(form.isocline(), rare).min().orElse(1) / 2),
                positive(-samples(form.predatorGrowth(), rare).max().orElse(1) / 2)),
            threshold));
  }

  /** Values on the way from a prey level down toward zero, but for those lost in rounding. */
  private static DoubleStream samples(Formula f, Rational from) {
    return IntStream.range(0, 60)
        .mapToObj(k -> enclose(f, Math.scalb(from.doubleValue(), -k)))
        .filter(value -> value.isFinite() && value.radius() <= value.magnitude() / 100)
        .mapToDouble(Interval::mid);
  }

  private static Rational positive(double estimate) {
    return estimate > 0 && Double.isFinite(estimate) ? Decimals.of(estimate, 2) : Rational.ONE;
  }

  /** A formula in the prey alone, at one abundance. */
  public static Interval enclose(Formula f, double prey) {
    return f.enclose(new Interval[] {Interval.of(prey), Interval.of(prey)});
  }
}
