package org.smallgain.proof;

import org.smallgain.exact.Range;

/** Both species of a Gause model are bounded and persist. See {@code proofs/gause.md}. */
@Rule("gause-permanence")
public record GausePermanence(Gause hypotheses, Range threshold) implements EquationStep {
  @Override
  public Facts check(Premises given) {
    hypotheses.check(given, threshold);
    return Gause.permanent(given.known);
  }
}
