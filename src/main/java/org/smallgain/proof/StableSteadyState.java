package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.smallgain.exact.Definiteness;
import org.smallgain.exact.Interval;
import org.smallgain.exact.IntervalFunctions;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Subdivision;
import org.smallgain.model.Formula;
import org.smallgain.model.GauseForm;
import org.smallgain.model.Signs;
import org.smallgain.model.Span;
import org.smallgain.model.VectorField;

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
