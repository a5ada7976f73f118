package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Formula;
import org.smallgain.model.GauseForm;
import org.smallgain.model.Signs;
import org.smallgain.model.Span;
import org.smallgain.proof.EquationStep.Premises;

/**
 * The hypotheses that the rules for {@code x' = A(x) - y p(x)}, {@code y' = y h(x)} share. See
 * {@code proofs/gause.md}.
 *
 * @param capacity holds K, the root of A
 * @param rare the three bounds that follow hold for x below this
 * @param attack {@code p(x) < attack x}
 * @param refuge {@code A(x) > refuge p(x)}
 * @param death {@code h(x) < -death}
 */
public record Gause(
    String prey, Range capacity, Rational rare, Rational attack, Rational refuge, Rational death) {

  GauseForm check(Premises given) {
    given.requireDefined(2);
    int x = Obligations.positions(List.of(prey), given.field.species())[0];
    GauseForm form =
        GauseForm.of(given.field, x)
            .orElseThrow(() -> new Rejection("form", "the equations are not of Gause's form"));
    require(
        Stream.of(rare, refuge, death).allMatch(number -> number.signum() > 0),
        "positive",
        "rare, refuge and death must be positive");
    require(
        Signs.of(form.response()) > 0, "response", "the predator's intake is not shown positive");
    require(
        new Crossing(form.growth(), x, capacity, Span.POSITIVE).throughZero(),
        "capacity",
        "the prey alone is not shown to grow below one capacity and to decline above it");
    Span few = Span.of(Rational.ZERO, rare);
    require(
        Signs.positive(Formula.species(x).multiply(attack).subtract(form.response()), few),
        "lipschitz",
        "the predator's intake is not shown to be Lipschitz where the prey is rare");
    require(
        Signs.positive(form.growth().subtract(form.response().multiply(refuge)), few),
        "recovery",
        "rare prey are not shown to recover among few predators");
    require(
        Signs.positive(form.predatorGrowth().add(Formula.of(death)).negate(), few),
        "starvation",
        "the predator is not shown to decline where the prey is rare");
    return form;
  }

  /** The same, where the predator breaks even at one prey level x*, which lies below K. */
  GauseForm check(Premises given, Range threshold) {
    GauseForm form = check(given);
    Formula h = form.predatorGrowth();
    require(
        threshold.upper().compareTo(capacity.lower()) < 0
            && new Crossing(h.negate(), form.prey(), threshold, belowCapacity()).throughZero()
            && Signs.on(h, Range.of(capacity.upper())) > 0,
        "threshold",
        "the predator is not shown to break even at just one prey level, below the capacity");
    return form;
  }

  Span belowCapacity() {
    return Span.of(Rational.ZERO, capacity.upper());
  }

  /** What follows from the hypotheses with a threshold. */
  static Facts permanent(Facts known) {
    BitSet both = new BitSet();
    both.set(0, 2);
    return known.withBounded().withPersistence(both);
  }

  /** The point (x*, G(x*)), in the model's order. */
  public static List<Range> coexistence(GauseForm form, Range threshold) {
    Formula isocline = form.isocline();
    Optional<Rational> exact =
        threshold.isExact()
            ? isocline.at(form.prey(), threshold.lower()).constant()
            : Optional.empty();
    Interval x = threshold.toInterval();
    Interval y = isocline.enclose(new Interval[] {x, x});
    require(exact.isPresent() || y.isFinite(), "formula", "the equilibrium is out of range");
    return point(form, threshold, exact.map(Range::of).orElseGet(() -> Range.of(y)));
  }

  static List<Range> point(GauseForm form, Range prey, Range predator) {
    return form.prey() == 0 ? List.of(prey, predator) : List.of(predator, prey);
  }
}
