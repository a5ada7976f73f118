package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import org.smallgain.exact.Range;
import org.smallgain.model.GauseForm;
import org.smallgain.model.Signs;

/** The equilibrium repels, so a periodic orbit surrounds it. See {@code proofs/gause.md}. */
@Rule("gause-cycle")
public record GauseCycle(Gause hypotheses, Range threshold) implements EquationStep {
  @Override
  public Facts check(Premises given) {
    GauseForm form = hypotheses.check(given, threshold);
    require(
        Signs.on(form.trace(), threshold) > 0,
        "rising",
        "the prey isocline is not shown to rise at the equilibrium");
    return Gause.permanent(given.known).refuted();
  }
}
