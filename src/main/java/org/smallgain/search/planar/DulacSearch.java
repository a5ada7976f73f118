package org.smallgain.search.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Formula;
import org.smallgain.model.GauseForm;
import org.smallgain.model.Signs;
import org.smallgain.proof.Dulac;
import org.smallgain.search.Draft;
import org.smallgain.search.Stop;
import org.smallgain.search.equations.GauseWitness;
import org.smallgain.search.numeric.Decimals;

/**
 * Looks for beta with {@code p G' + beta h < 0}. Each prey level left of x* bounds beta from below,
 * and each one to the right bounds it from above.
 */
public final class DulacSearch extends GauseSearch {
  private static final int SAMPLES = 500;

  @Override
  Stop coexistence(Draft draft, GauseWitness gause, Range threshold) {
    Formula trace = gause.form().trace();
    if (Signs.on(trace, threshold) > 0) {
      return Stop.because("the prey isocline rises at the equilibrium");
    }
    List<Rational> candidates = new ArrayList<>();
    between(gause, trace, threshold.approximate()).ifPresent(candidates::add);
    tangent(gause.form(), trace, threshold).ifPresent(candidates::add);
    return candidates.stream()
            .anyMatch(beta -> draft.offer(new Dulac(gause.hypotheses(), threshold, beta)))
        ? Stop.DECIDED
        : Stop.because("no beta was found that makes p G' + beta h negative below the capacity");
  }

  /** The shortest decimal near the middle of the sampled bounds. */
  private static Optional<Rational> between(GauseWitness gause, Formula trace, double threshold) {
    double capacity = gause.hypotheses().capacity().approximate();
    Formula h = gause.form().predatorGrowth();
    double lower = 0;
    double upper = Double.POSITIVE_INFINITY;
    for (int k = 1; k <= SAMPLES; k++) {
      Cancellation.check();
      double share = (double) k / SAMPLES;
      double left = threshold * (1 - share * share * 0.9999);
      double right = threshold * Math.pow(capacity / threshold, share * share);
      lower = Math.max(lower, bound(trace, h, left).lo());
      upper = Math.min(upper, bound(trace, h, right).hi());
    }
    double middle = Double.isFinite(upper) ? lower / 2 + upper / 2 : 2 * lower;
    double room = (middle - lower) / 2;
    return IntStream.rangeClosed(1, Decimals.FULL)
        .filter(digits -> room > 0)
        .mapToObj(digits -> Decimals.of(middle, digits))
        .filter(beta -> Math.abs(beta.doubleValue() - middle) <= room)
        .findFirst();
  }

  private static Interval bound(Formula trace, Formula h, double x) {
    return GauseWitness.enclose(trace, x).divide(GauseWitness.enclose(h, x)).negate();
  }

  /** The beta that makes x* a turning point. It is the only choice if G' is zero there. */
  private static Optional<Rational> tangent(GauseForm form, Formula trace, Range threshold) {
    int x = form.prey();
    Formula steepness = form.predatorGrowth().derivative(x);
    return threshold.isExact() && Signs.on(steepness, threshold) > 0
        ? trace.derivative(x).divide(steepness).negate().at(x, threshold.lower()).constant()
        : Optional.empty();
  }
}
