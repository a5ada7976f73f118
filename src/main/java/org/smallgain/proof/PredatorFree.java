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
