package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.List;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;

/** A positive start tends to an unstable equilibrium. See {@code proofs/steady-states.md}. */
@Rule("unstable-steady-state")
public record UnstableSteadyState(
    List<Range> equilibrium, List<List<Rational>> matrix, Rational shift, List<Rational> direction)
    implements EquationStep {
  @Override
  public Facts check(Premises given) {
    SteadyState state = SteadyState.check(given.field, equilibrium);
    require(state.attractsAStart(), "attracts", "an absent species may be able to invade");
    require(
        state.grows(matrix, shift, direction), "inertia", "the matrix does not show instability");
    return given.known.refuted();
  }
}
