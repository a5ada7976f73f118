package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.List;
import org.smallgain.exact.Range;
import org.smallgain.model.Formula;
import org.smallgain.model.Signs;
import org.smallgain.model.Span;

/** One species grows below an abundance and declines above it. See {@code proofs/volterra.md}. */
@Rule("phase-line")
public record PhaseLine(Range equilibrium) implements EquationStep {
  @Override
  public Facts check(Premises given) {
    given.requireDefined(1);
    Formula rate = given.field.rate(0);
    boolean extinction = equilibrium.equals(Range.ZERO);
    if (extinction) {
      SteadyState.check(given.field, List.of(equilibrium));
    }
    require(
        extinction
            ? Signs.of(rate) < 0
            : new Crossing(rate, 0, equilibrium, Span.POSITIVE).throughZero(),
        "crossing",
        "the species is not shown to grow below the equilibrium and to decline above it");
    return given.known.proved(List.of(equilibrium));
  }
}
