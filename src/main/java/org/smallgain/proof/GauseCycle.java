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
