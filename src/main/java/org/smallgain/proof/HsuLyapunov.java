package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import org.smallgain.exact.Range;
import org.smallgain.model.GauseForm;

/** Hsu's Theorem 3.2, with a strict inequality. See {@code proofs/gause.md}. */
@Rule("hsu-lyapunov")
public record HsuLyapunov(Gause hypotheses, Range threshold) implements EquationStep {
  @Override
  public Facts check(Premises given) {
    GauseForm form = hypotheses.check(given, threshold);
    require(
        new Crossing(form.isocline(), form.prey(), threshold, hypotheses.belowCapacity())
            .throughItsOwnValue(),
        "isocline",
        "the prey isocline is not shown to lie above the equilibrium on its left and below on its right");
    return Gause.permanent(given.known).proved(Gause.coexistence(form, threshold));
  }
}
