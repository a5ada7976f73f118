package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.model.Formula;
import org.smallgain.model.GauseForm;
import org.smallgain.model.Signs;
import org.smallgain.model.Span;

/** No cycle, by the Dulac function {@code y^(beta - 1) / p(x)}. See {@code proofs/gause.md}. */
@Rule("dulac")
public record Dulac(Gause hypotheses, Range threshold, Rational beta) implements EquationStep {
  @Override
  public Facts check(Premises given) {
    GauseForm form = hypotheses.check(given, threshold);
    Formula contraction = form.trace().add(form.predatorGrowth().multiply(beta)).negate();
    // One point is left out, so that the divergence may vanish at an exactly known equilibrium.
    Rational split = threshold.lower();
    require(
        Signs.positive(contraction, Span.of(Rational.ZERO, split))
            && Signs.positive(contraction, Span.of(split, hypotheses.capacity().upper())),
        "divergence",
        "p G' + beta h is not shown to be negative below the capacity");
    return Gause.permanent(given.known).proved(Gause.coexistence(form, threshold));
  }
}
