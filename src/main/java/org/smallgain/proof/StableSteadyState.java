package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.List;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;

/** An equilibrium is locally asymptotically stable. See {@code proofs/steady-states.md}. */
@Rule("stable-steady-state")
public record StableSteadyState(List<Range> equilibrium, List<List<Rational>> matrix)
    implements EquationStep {
  @Override
  public Facts check(Premises given) {
    SteadyState state = SteadyState.check(given.field, equilibrium);
    require(state.keepsFaces(), "faces", "an absent species is not shown to stay absent");
    require(state.isHurwitz(matrix), "lyapunov", "the matrix does not show stability");
    return given.known.withLocalStability();
  }
}
