package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import org.smallgain.exact.Range;
import org.smallgain.model.GauseForm;
import org.smallgain.model.Signs;

/** The predator cannot grow below the prey's capacity. See {@code proofs/gause.md}. */
@Rule("predator-free")
public record PredatorFree(Gause hypotheses) implements EquationStep {
  @Override
  public Facts check(Premises given) {
    GauseForm form = hypotheses.check(given);
    require(
        Signs.positive(form.predatorGrowth().negate(), hypotheses.belowCapacity()),
        "decline",
        "the predator is not shown to decline at every prey level below the capacity");
    return given.known.proved(Gause.point(form, hypotheses.capacity(), Range.ZERO));
  }
}
