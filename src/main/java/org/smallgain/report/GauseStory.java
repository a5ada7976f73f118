package org.smallgain.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.ExpressionException;
import org.smallgain.model.Formula;
import org.smallgain.model.FormulaWriter;
import org.smallgain.model.GauseForm;
import org.smallgain.model.Signs;
import org.smallgain.model.Span;
import org.smallgain.model.VectorField;
import org.smallgain.proof.Gause;
import org.smallgain.search.equations.Linearisation;

/** Puts the steps about a model of Gause's form into words, in Hsu's terms. */
final class GauseStory {
  private final List<String> species;
  private final Gause hypotheses;
  private final GauseForm form;
  private final String prey;
  private final String predator;

  /** Whether an earlier step has described the isoclines. */
  private final boolean introduced;

  GauseStory(VectorField field, Gause hypotheses, boolean introduced) {
    this.introduced = introduced;
    this.species = field.species();
    this.hypotheses = hypotheses;
    form = GauseForm.of(field, species.indexOf(hypotheses.prey())).orElseThrow();
    prey = hypotheses.prey();
    predator = species.get(form.predator());
  }

  Telling lyapunov(Range threshold) {
    return tell(
        "The prey isocline lies above the equilibrium on its left and below it on its right, so"
            + " Hsu's Lyapunov function falls and every start settles there.",
        threshold,
        Map.of());
  }

  Telling dulac(Range threshold, Rational beta) {
    return tell(
        "Dulac's criterion, with beta = %s, rules out every cycle, so every start settles at the one equilibrium with both species."
            .formatted(Words.exact(beta)),
        threshold,
        Map.of("beta", beta.doubleValue()));
  }

  Telling permanence(Range threshold) {
    return tell(
        "%s and %s are a prey and its predator of Gause's form: both stay bounded, and both persist."
            .formatted(prey, predator),
        threshold,
        Map.of());
  }

  Telling cycle(Range threshold) {
    return tell(
        "The prey isocline rises at the equilibrium, so the equilibrium is unstable and a periodic"
            + " orbit surrounds it.",
        threshold,
        Map.of("periodicOrbit", true));
  }

  Telling predatorFree() {
    return new Telling(
        "%s cannot grow at any level of %s below the capacity, so it dies out and %s settles at %s."
            .formatted(predator, prey, prey, Words.enclosed(hypotheses.capacity())),
        List.of(isocline()),
        shape());
  }

  private String isocline() {
    return "The prey isocline is %s = %s, and the capacity is K = %s."
        .formatted(
            predator,
            FormulaWriter.write(form.isocline(), species),
            Words.enclosed(hypotheses.capacity()));
  }

  private Map<String, Object> shape() {
    return Json.object(
        "prey",
        prey,
        "predator",
        predator,
        "preyIsocline",
        FormulaWriter.write(form.isocline(), species),
        "capacity",
        hypotheses.capacity().approximate());
  }

  private Telling tell(String sentence, Range threshold, Map<String, ?> more) {
    int x = form.prey();
    Interval trace =
        form.trace().enclose(new Interval[] {threshold.toInterval(), threshold.toInterval()});
    Optional<Rational> exact =
        threshold.isExact() ? form.trace().at(x, threshold.lower()).constant() : Optional.empty();
    double h = exact.map(Rational::doubleValue).orElse(Linearisation.estimate(trace));
    Span belowCapacity = Span.of(Rational.ZERO, hypotheses.capacity().upper());
    boolean concave = isConcave(form.isocline(), x, belowCapacity);
    Map<String, Object> data = shape();
    data.putAll(
        Json.object(
            "threshold", threshold.approximate(), "graphicalCriterion", h, "concave", concave));
    data.putAll(more);
    List<String> details = new ArrayList<>(List.of(isocline()));
    details.add(
        "The predator breaks even at %s = %s. There Hsu's H, which has the sign of the isocline's slope, is %s."
            .formatted(
                prey, Words.enclosed(threshold), exact.map(Words::number).orElse(value(trace))));
    if (concave) {
      details.add("The isocline is concave up to K, which by itself proves nothing.");
    }
    return new Telling(sentence, introduced ? List.of() : details, data);
  }

  /** Six digits if they are known, and else the two ends. */
  private static String value(Interval enclosure) {
    if (!enclosure.isFinite()) {
      return "out of range";
    }
    String low = Words.number(enclosure.lo());
    return low.equals(Words.number(enclosure.hi())) ? low : Words.range(Range.of(enclosure));
  }

  private static boolean isConcave(Formula isocline, int x, Span span) {
    try {
      return Signs.positive(isocline.derivative(x).derivative(x).negate(), span);
    } catch (ExpressionException tooLarge) {
      return false;
    }
  }
}
